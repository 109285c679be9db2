package org.eliaspostings.lucene.api;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;

/** Lists the API of a new release. It runs only when named, and never replaces a listing. */
class ApiListingWriter {
  @Test
  void write() throws IOException, ClassNotFoundException {
    String release = System.getProperty("elias.release");
    assertNotNull(release, "name the release with -Delias.release=");
    Files.write(
        ExportedApi.LISTINGS.resolve(release + ".txt"),
        ExportedApi.facts(ApiFacts::promisedBy),
        StandardOpenOption.CREATE_NEW);
  }
}
