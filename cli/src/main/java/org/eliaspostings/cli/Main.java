package org.eliaspostings.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eliaspostings.cli.code.CodeCommand;
import org.eliaspostings.cli.compare.CompareCommand;
import org.eliaspostings.cli.convert.ConvertCommand;
import org.eliaspostings.cli.export.ExportCommand;
import org.eliaspostings.cli.io.Terminal;
import org.eliaspostings.cli.list.DecodeCommand;
import org.eliaspostings.cli.list.EncodeCommand;
import org.eliaspostings.cli.list.InspectCommand;
import org.eliaspostings.cli.migrate.MigrateCommand;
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
    System.exit(run(terminal(), args));
  }

  /**
   * The launcher filters the JVM's standard error. Where that was a terminal it names the device,
   * so that messages and progress bars get there at once, and in order with standard output.
   */
  private static Terminal terminal() {
    String device = System.getProperty("org.eliaspostings.cli.terminal");
    if (device == null) {
      return Terminal.system();
    }
    OutputStream err;
    try {
      err = Files.newOutputStream(Path.of(device), StandardOpenOption.WRITE);
    } catch (IOException ownedByAnotherUser) {
      err = System.err;
    }
    return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), err, true);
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
    command.addSubcommand(new MigrateCommand(terminal, System.getenv()));
    command.addSubcommand(new ExportCommand(terminal));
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
