package io.roundwise.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import io.roundwise.internal.phrases.Phrases;
import io.roundwise.mpc.InputException;
import io.roundwise.mpc.RunException;
import io.roundwise.mpc.SpaceException;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.util.GenericOptionsParser;
import picocli.CommandLine;

/** The command line, for both {@code bin/roundwise} and {@code hadoop jar}. */
public final class Main {
  static final int FAILED = 1;
  static final int BAD_USAGE_OR_INPUT = 2;
  static final int SPACE_TOO_SMALL = 3;

  private Main() {}

  public static void main(String[] args) {
    HadoopLogging.configure(List.of(args).contains("--debug"));
    PrintWriter out = new PrintWriter(System.out, /* autoFlush= */ true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, /* autoFlush= */ true, UTF_8);
    System.exit(run(new Configuration(), out, err, args));
  }

  /** Runs one command, and returns its exit status. */
  public static int run(Configuration conf, PrintWriter out, PrintWriter err, String... args) {
    try {
      String[] own = takeGenericOptions(conf, args);
      CommandLine commands = Commands.create(own);
      commands.setOut(out).setErr(err);
      return execute(commands, conf, own);
    } catch (CommandLine.ParameterException e) {
      err.println("roundwise: " + Phrases.printable(Strings.nullToEmpty(e.getMessage())));
      CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
      err.printf("Try '%s --help'.%n", e.getCommandLine().getCommandSpec().qualifiedName());
      return BAD_USAGE_OR_INPUT;
    } catch (IOException | RuntimeException | Error e) {
      return report(e, err, List.of(args).contains("--debug"));
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Hadoop's generic options stand before the command. */
  private static String[] takeGenericOptions(Configuration conf, String[] args) {
    if (args.length == 0 || !args[0].startsWith("-") || args[0].matches("--.*|-h|-V")) {
      return args;
    }
    try {
      GenericOptionsParser generic = new GenericOptionsParser(conf, args);
      if (!generic.isParseSuccessful()) {
        throw new IOException("one lacks its value");
      }
      conf.size(); // Loads the files that -conf names.
      return generic.getRemainingArgs();
    } catch (IOException | RuntimeException e) {
      throw new InputException("bad generic option: " + Phrases.cause(e));
    }
  }

  private static int execute(CommandLine commands, Configuration conf, String[] args)
      throws IOException {
    CommandLine.ParseResult parsed = commands.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return 0;
    }
    if (!parsed.hasSubcommand()) {
      commands.usage(commands.getErr());
      return BAD_USAGE_OR_INPUT;
    }
    CommandLine chosen = parsed.subcommand().commandSpec().commandLine();
    chosen.<Action>getCommand().run(conf, new Terminal(commands.getOut(), commands.getErr()));
    return 0;
  }

  private static int report(Throwable fault, PrintWriter err, boolean debug) {
    if (fault instanceof RunException) {
      err.println("roundwise: " + fault.getMessage());
    } else {
      err.println("roundwise: " + Phrases.cause(fault));
    }
    if (debug) {
      fault.printStackTrace(err);
    }
    if (fault instanceof InputException) {
      return BAD_USAGE_OR_INPUT;
    }
    return fault instanceof SpaceException ? SPACE_TOO_SMALL : FAILED;
  }
}
