package org.eliaspostings.cli.compare.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.apache.lucene.util.Version;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * What it takes to repeat a comparison.
 *
 * @param versions those of Elias, Lucene and Java, by their names in lower case
 * @param options each option by its long name: a truth value, a text, or a list of texts
 */
public record Setup(SequencedMap<String, String> versions, SequencedMap<String, Object> options) {
  /** The setup of a command that has been parsed. */
  public static Setup of(CommandSpec command) {
    SequencedMap<String, String> versions = new LinkedHashMap<>();
    versions.put("elias", command.version()[0].replaceFirst("^elias ", ""));
    versions.put("lucene", Version.LATEST.toString());
    versions.put("java", Runtime.version().toString());
    SequencedMap<String, Object> options = new LinkedHashMap<>();
    ParseResult parsed = command.commandLine().getParseResult();
    for (OptionSpec option : command.options()) {
      if (parsed.hasMatchedOption(option)) {
        options.put(option.longestName(), value(option));
      }
    }
    return new Setup(versions, options);
  }

  private static Object value(OptionSpec option) {
    Object value = option.getValue();
    if (value instanceof Boolean) {
      return value;
    }
    // A NUL stands for a value that was left out.
    List<String> texts =
        option.stringValues().stream().map(text -> text.replace("\0", "")).toList();
    return option.isMultiValue() ? texts : texts.getLast();
  }

  /** Each version behind its name, as in "Lucene 10.4.0". */
  List<String> namedVersions() {
    return versions.entrySet().stream()
        .map(
            version ->
                Character.toUpperCase(version.getKey().charAt(0))
                    + version.getKey().substring(1)
                    + " "
                    + version.getValue())
        .toList();
  }

  /** The command with its options, for a shell. */
  String command() {
    StringBuilder line = new StringBuilder("elias compare");
    options.forEach(
        (name, value) -> {
          if (value instanceof Boolean isOn) {
            line.append(' ').append(isOn ? name : name.replaceFirst("--", "--no-"));
            return;
          }
          for (Object one : value instanceof List<?> several ? several : List.of(value)) {
            line.append(' ').append(name).append(argument(one.toString()));
          }
        });
    return line.toString();
  }

  private static String argument(String text) {
    if (text.matches("[\\w.,:/@+-]*")) {
      return text.isEmpty() ? "" : "=" + text;
    }
    return "='" + text.replace("'", "'\\''") + "'";
  }
}
