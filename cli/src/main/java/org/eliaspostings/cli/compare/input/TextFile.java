package org.eliaspostings.cli.compare.input;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * A file that can be read more than once.
 *
 * @param name what messages call it; that of a pipe differs from the path of its copy
 * @param path where it is
 * @param encoding its encoding, or null to detect it
 */
record TextFile(String name, Path path, @Nullable Charset encoding) {
  private static final int HEAD_LENGTH = 1 << 16;

  InputFile open() {
    try {
      return InputFile.of(name, Files.newInputStream(path));
    } catch (IOException e) {
      throw InputException.of(name, e);
    }
  }

  /** The text of what {@link #open} gave, for a parser that bounds its own memory. */
  Reader unlimitedText(InputFile opened) throws IOException {
    return encoding == null ? opened.unlimitedText() : opened.text(encoding);
  }

  /** The start of the text. */
  String head() throws IOException {
    try (InputFile opened = open()) {
      char[] head = new char[HEAD_LENGTH];
      int length = unlimitedText(opened).read(head);
      return new String(head, 0, Math.max(length, 0));
    }
  }

  /** The extension in lower case, that before any ".gz". */
  String extension() {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return plain.substring(plain.lastIndexOf('.') + 1);
  }
}
