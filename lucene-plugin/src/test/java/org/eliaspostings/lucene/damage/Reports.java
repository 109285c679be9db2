package org.eliaspostings.lucene.damage;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.CorruptIndexException;

/** Collects a reader's reports of damage. Any other exception passes through. */
final class Reports {
  interface Attempt {
    void run() throws IOException;
  }

  private final Set<String> messages = new TreeSet<>();

  void attempt(Attempt attempt) throws IOException {
    try {
      attempt.run();
    } catch (CorruptIndexException reported) {
      messages.add(reported.getOriginalMessage());
    } catch (EOFException reported) {
      messages.add("the end of a file");
    } catch (UncheckedIOException fromImpacts) {
      messages.add(
          assertInstanceOf(CorruptIndexException.class, fromImpacts.getCause())
              .getOriginalMessage());
    }
  }

  Set<String> messages() {
    return messages;
  }
}
