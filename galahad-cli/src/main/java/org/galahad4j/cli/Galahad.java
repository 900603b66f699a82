package org.galahad4j.cli;

import java.io.PrintWriter;
import java.util.List;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.FortranText;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.linear.sls.LinearSolver;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: it parses the command line, and turns every failure into one line and an exit code. */
@Command(
        name = "galahad",
        description = "Solves problems from files with galahad4j, and cross-checks other GALAHAD libraries.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Galahad.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footer = "%nExit codes: 0 solved, 1 not solved, 2 bad input.")
public final class Galahad {
    static final int SOLVED = 0;
    static final int NOT_SOLVED = 1;
    static final int BAD_INPUT = 2;

    private static final List<Class<?>> SUBCOMMANDS = List.of(
            LinearCommands.Sls.class,
            SubproblemCommands.Trs.class,
            SubproblemCommands.Gltr.class,
            SubproblemCommands.Trek.class,
            SubproblemCommands.Rqs.class,
            SubproblemCommands.Glrt.class,
            SubproblemCommands.Nrek.class,
            EqpCommand.class,
            PreconditionerCommands.Psls.class,
            PreconditionerCommands.Icfs.class,
            PreconditionerCommands.Miqr.class,
            LinearCommands.Bsc.class,
            LeastSquaresCommands.Lstr.class,
            LeastSquaresCommands.Lsrt.class,
            LeastSquaresCommands.L2rt.class,
            CompareCommand.class,
            SpecCommand.class,
            CommandLine.HelpCommand.class);

    final Terminal terminal;

    private final boolean json;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"galahad4j " + Galahad.class.getPackage().getImplementationVersion()};
        }
    }

    private Galahad(Terminal terminal, boolean json) {
        this.terminal = terminal;
        this.json = json;
    }

    /** Runs the command. The script that starts it sets the property {@code galahad.terminal}. */
    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, false, System.out.charset());
        PrintWriter err = new PrintWriter(System.err, false, System.err.charset());
        System.exit(run(new Terminal(out, err, Boolean.getBoolean("galahad.terminal")), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        Galahad galahad = new Galahad(terminal, List.of(arguments).contains("--json"));
        try (terminal) {
            CommandLine command = new CommandLine(galahad);
            subcommands(arguments).forEach(command::addSubcommand);
            return command.setOut(terminal.out)
                    .setErr(terminal.err)
                    .setExpandAtFiles(false)
                    .setSubcommandsCaseInsensitive(true)
                    .registerConverter(double.class, converter(FortranText::real))
                    .registerConverter(Double.class, converter(FortranText::real))
                    .registerConverter(LinearSolver.class, converter(LinearSolver::named))
                    .setParameterExceptionHandler((mistake, _) -> galahad.misused(mistake))
                    .setExecutionExceptionHandler((failure, _, _) -> galahad.failed(failure))
                    .execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            return galahad.fail(NOT_SOLVED, Status.ALLOCATION_FAILED, Status.ALLOCATION_FAILED.meaning());
        }
    }

    /** Describing every subcommand would take longer than a small solve, so one that is named comes alone. */
    private static List<Class<?>> subcommands(String[] arguments) {
        for (Class<?> type : SUBCOMMANDS) {
            Command command = type.getAnnotation(Command.class);
            if (arguments.length > 0 && command.name().equals(arguments[0]) && !command.helpCommand()) {
                return List.of(type);
            }
        }
        return SUBCOMMANDS;
    }

    private static <T> ITypeConverter<T> converter(ITypeConverter<T> parser) {
        return text -> {
            try {
                return parser.convert(text);
            } catch (InvalidInputException malformed) {
                throw new TypeConversionException(malformed.getMessage());
            }
        };
    }

    private int misused(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        fail(BAD_INPUT, Status.RESTRICTION_VIOLATED, String.valueOf(mistake.getMessage()));
        if (command.getParent() == null && !(mistake instanceof UnmatchedArgumentException)) {
            command.usage(terminal.err);
        } else {
            terminal.warn("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private int failed(Exception failure) {
        return failure instanceof InvalidInputException mistake
                ? fail(BAD_INPUT, mistake.status(), String.valueOf(mistake.getMessage()))
                : fail(
                        NOT_SOLVED,
                        Status.INTERNAL_ERROR,
                        "internal error: " + failure + " at " + failure.getStackTrace()[0]);
    }

    /** A program that asked for JSON gets an object whatever happens. */
    private int fail(int exitCode, Status status, String cause) {
        terminal.warn("galahad: " + Log.printable(cause));
        if (json) {
            terminal.print(Json.text(JsonReport.failure(status, cause)));
        }
        return exitCode;
    }
}
