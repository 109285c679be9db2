package org.eliaspostings.lucene.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Lists the API of a new release. It runs only when named, and never replaces a listing. */
class ApiListingWriter {
  @Test
  void write() throws IOException, ClassNotFoundException {
    String release = System.getProperty("elias.release");
    assertNotNull(release, "name the release with -Delias.release=");
    Path listing = ExportedApi.LISTINGS.resolve(release + ".txt");
    List<String> facts = List.copyOf(ExportedApi.facts(ApiFacts::promisedBy));
    // Maven runs a named test once for each decoder.
    if (Files.exists(listing)) {
      assertEquals(Files.readAllLines(listing), facts, listing + " exists, and says otherwise");
    } else {
      Files.write(listing, facts, StandardOpenOption.CREATE_NEW);
    }
  }
}
