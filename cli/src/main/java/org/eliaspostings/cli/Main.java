package org.eliaspostings.cli;

import org.eliaspostings.cli.code.CodeCommand;
import org.eliaspostings.cli.compare.CompareCommand;
import org.eliaspostings.cli.convert.ConvertCommand;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.cli.list.DecodeCommand;
import org.eliaspostings.cli.list.EncodeCommand;
import org.eliaspostings.cli.list.InspectCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code elias} command. */
@Command(
    name = "elias",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Versions.class,
    description = "Posting lists in Elias codes, for Lucene and on their own.",
    footer = {"", "Example:", "  elias compare"})
public final class Main {
  private Main() {}

  /** Runs the command on the process's own streams, and exits. */
  public static void main(String[] args) {
    System.exit(run(Terminal.system(), args));
  }

  /** Runs the command and returns its exit status: 0, 1 for a failure, or 2 for bad usage. */
  public static int run(Terminal terminal, String... args) {
    Failures failures = new Failures(terminal);
    try {
      int status = execute(commandLine(terminal), args);
      terminal.out().flush();
      return status;
    } catch (CommandLine.ParameterException e) {
      return failures.reportUsage(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      return failures.report(e);
    }
  }

  private static int execute(CommandLine command, String[] args) {
    CommandLine.ParseResult parsed = command.parseArgs(args);
    if (!parsed.hasSubcommand() && !parsed.isVersionHelpRequested()) {
      command.usage(command.getOut());
      return parsed.isUsageHelpRequested() ? 0 : CommandLine.ExitCode.USAGE;
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  /** Each subcommand takes the terminal in its constructor, and has an example in its footer. */
  static CommandLine commandLine(Terminal terminal) {
    CommandLine command = new CommandLine(new Main());
    command.addSubcommand(new CompareCommand(terminal));
    command.addSubcommand(new ConvertCommand(terminal));
    command.addSubcommand(new EncodeCommand(terminal));
    command.addSubcommand(new DecodeCommand(terminal));
    command.addSubcommand(new InspectCommand(terminal));
    command.addSubcommand(new CodeCommand(terminal));
    command.addSubcommand(new CommandLine.HelpCommand());
    return command
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        // A file name may start with "@".
        .setExpandAtFiles(false);
  }
}
