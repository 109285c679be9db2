package org.eliaspostings.bench.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eliaspostings.bench.data.Build;
import org.eliaspostings.bench.data.Format;

/**
 * One of the parties to a race.
 *
 * @param options for this side's JVM alone
 */
public record Side(String label, Format format, Build build, List<String> options) {
  private static final Pattern NAMED = Pattern.compile("([\\w.-]+)=(.+)");

  /** Returns a format of this build. */
  public static Side of(Format format) {
    return new Side(format.label(), format, Build.RUNNING, List.of());
  }

  /**
   * Reads sides of the form {@code [NAME=]BUILD [OPTION...]}, where the build is {@code lucene},
   * {@code elias} or a folder. A label that is taken gets a number.
   */
  public static List<Side> parse(List<String> descriptions) throws IOException {
    List<Side> sides = new ArrayList<>();
    Set<String> labels = new HashSet<>();
    for (String description : descriptions) {
      Side side = parse(description);
      String label = side.label;
      for (int number = 2; !labels.add(label); number++) {
        label = side.label + "-" + number;
      }
      sides.add(new Side(label, side.format, side.build, side.options));
    }
    return sides;
  }

  private static Side parse(String description) throws IOException {
    // Only a space before a hyphen separates, so that a folder's name may have spaces.
    List<String> words = List.of(description.strip().split("\\s+(?=-)"));
    Matcher named = NAMED.matcher(words.getFirst());
    Side side = ofBuild(named.matches() ? named.group(2) : words.getFirst());
    return new Side(
        named.matches() ? named.group(1) : side.label,
        side.format,
        side.build,
        words.subList(1, words.size()));
  }

  private static Side ofBuild(String build) throws IOException {
    return switch (build) {
      case "lucene" -> of(Format.LUCENE);
      case "elias" -> of(Format.ADAPTIVE);
      default -> {
        Path folder = Path.of(build).toAbsolutePath().normalize();
        String label = String.valueOf(folder.getFileName()).replaceAll("[^\\w.-]", "_");
        yield new Side(label, Format.ADAPTIVE, Build.in(folder), List.of());
      }
    };
  }
}
