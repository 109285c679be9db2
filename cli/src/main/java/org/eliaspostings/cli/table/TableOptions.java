package org.eliaspostings.cli.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that override what is guessed about a table. Each is null unless it was given. */
public final class TableOptions {
  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      converter = Delimiter.class,
      description = "What separates a table's cells: a character, tab or space. Default: detected.")
  @Nullable Character delimiter;

  @Option(
      names = "--header",
      negatable = true,
      description = "Whether a table has a header. Default: detected.")
  @Nullable Boolean header;

  @Option(
      names = "--quotes",
      negatable = true,
      description = "Whether quotes enclose a table's cells, or are just text. Default: detected.")
  @Nullable Boolean quotes;

  /** Whether the user said that there is a header. */
  public boolean demandsHeader() {
    return Boolean.TRUE.equals(header);
  }

  /** Whether the user said that there is none. */
  public boolean deniesHeader() {
    return Boolean.FALSE.equals(header);
  }

  /** Whether the user said how rows split into cells. */
  public boolean describesCells() {
    return delimiter != null || quotes != null;
  }

  /** The name of one option that was given, or null. */
  public @Nullable String anyGiven() {
    if (delimiter != null) {
      return "--delimiter";
    }
    return header != null ? "--header" : quotes != null ? "--quotes" : null;
  }

  static final class Delimiter implements ITypeConverter<Character> {
    @Override
    public Character convert(String value) {
      return switch (value.toLowerCase(Locale.ROOT)) {
        case "tab", "\\t" -> '\t';
        case "space" -> ' ';
        default -> {
          if (!value.matches("[^\"\r\n]") || value.length() != 1) {
            throw new TypeConversionException("give tab, space, or one character but a quote");
          }
          yield value.charAt(0);
        }
      };
    }
  }
}
