package org.eliaspostings.cli.code;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eliaspostings.cli.io.InputException;
import org.eliaspostings.cli.io.InputFile;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.codes.Codes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code elias code}. */
@Command(
    name = "code",
    description = "Print the codewords of values, or the values in bits. Alone, list the codes.",
    footer = {
      "",
      "Examples:",
      "  elias code gamma 1 2 3",
      "  elias code zigzag:delta -- -3 0 3",
      "  elias code gamma --decode 1010011"
    })
public final class CodeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "NAME",
      description = "A code, such as gamma or golomb:10.")
  private @Nullable String name;

  @Parameters(index = "1..*", paramLabel = "VALUE", description = "Whole numbers to code.")
  private List<String> values = new ArrayList<>();

  @Option(
      names = "--decode",
      arity = "1..*",
      paramLabel = "BITS",
      description = "Codewords in 0 and 1, or - to read them from standard input.")
  private List<String> bits = new ArrayList<>();

  /** Creates the command. */
  public CodeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter out = terminal.out();
    if (name == null && bits.isEmpty()) {
      Codes.catalogue().forEach((form, summary) -> out.printf("%-19s%s%n", form, summary));
      return 0;
    }
    if (name == null) {
      throw new InputException("name the code before --decode, as in: code gamma --decode 010");
    }
    Codewords codewords = new Codewords(name);
    if (values.isEmpty() == bits.isEmpty()) {
      throw new InputException("give either values or --decode BITS after the code's name");
    }
    if (bits.isEmpty()) {
      codewords.encode(values, out::println);
    } else {
      codewords.decode(bitText(), out::println);
    }
    return 0;
  }

  private String bitText() throws IOException {
    if (!bits.equals(List.of("-"))) {
      return String.join(" ", bits);
    }
    try (InputFile in = InputFile.open(Path.of("-"), terminal)) {
      return in.text().lines().collect(Collectors.joining("\n"));
    }
  }
}
