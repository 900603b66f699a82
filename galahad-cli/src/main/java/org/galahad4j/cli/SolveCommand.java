package org.galahad4j.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.galahad4j.cli.compare.OtherLibrary;
import org.galahad4j.cli.controls.Choice;
import org.galahad4j.cli.driver.Driver;
import org.galahad4j.cli.driver.Job;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Outcome;
import org.galahad4j.cli.problem.Problem;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.support.AtomicFile;
import org.galahad4j.foundation.support.FortranText;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Specfile;
import org.galahad4j.matrix.io.MatrixFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** What every solver's subcommand does: read, solve, check, compare and report. A subclass only builds its problem. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class SolveCommand<P extends Problem, C extends Control> implements Callable<Integer> {
    /** Help lists these options after those of the problem, which have no order of their own. */
    private static final int LAST = 100;

    @ParentCommand
    private Galahad galahad;

    @Option(names = "--spec", paramLabel = "FILE", order = LAST, description = "A specfile of controls.")
    private @Nullable Path specfile;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            order = LAST + 1,
            description = "Sets a control after the specfile, such as print_level=1. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            order = LAST + 2,
            description = "Writes the solution in Matrix Market form, if there is one.")
    private @Nullable Path output;

    @Option(names = "--json", order = LAST + 3, description = "Prints the report as one JSON object.")
    private boolean json;

    @Option(
            names = "--against",
            paramLabel = "LIBRARY",
            order = LAST + 4,
            description = "Also solves with this libgalahad_double.so, and compares.")
    private @Nullable Path against;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            order = LAST + 5,
            description = "The time limit for that library (default: 60 more than 20 times our own time).")
    private @Nullable Double timeout;

    private final Driver<P, C> driver;

    SolveCommand(Driver<P, C> driver) {
        this.driver = driver;
    }

    /** For a subcommand whose options choose among drivers. */
    Driver<P, C> driver() {
        return driver;
    }

    /** Reads the problem. A few controls, such as {@code equality_problem}, change what is to be solved. */
    abstract P problem(Inputs inputs, C control);

    void write(Path file, P problem, Answer answer) {
        MatrixFiles.write(file, answer.x());
    }

    @Override
    public final Integer call() {
        Terminal terminal = galahad.terminal;
        OtherLibrary library = against == null ? null : new OtherLibrary(against);
        if (timeout != null) {
            Require.positive("--timeout", timeout);
        }
        if (output != null) {
            AtomicFile.requireWritable(output);
        }
        C control = driver().newControl();
        List<Choice> choices = configure(control);
        Job<P, C> job = Job.of(driver(), problem(new Inputs(terminal), control), choices);

        terminal.begin("solving");
        Job.Timed result = job.solve(this::print, terminal::countProduct);
        terminal.begin("checking the answer");
        Outcome ours = job.judge(result);
        String report = library == null ? report(job, ours) : compare(job, ours, library);
        boolean solved = job.isSolvedBy(ours);
        if (output != null && solved) {
            terminal.begin("writing the solution");
            write(output, job.problem(), ours.answer());
        }
        terminal.print(report);
        return solved ? Galahad.SOLVED : Galahad.NOT_SOLVED;
    }

    /** Applies the specfile and the settings, and returns them for the solvers. */
    private List<Choice> configure(C control) {
        List<Choice> choices = new ArrayList<>();
        control.printTo((_, _, _) -> {});
        if (specfile != null) {
            Specfile.read(specfile, control, assignment -> {
                        assignment.applyTo(control);
                        choices.add(Choice.of(assignment));
                    })
                    .forEach(warning -> galahad.terminal.warn("galahad: warning: " + Log.printable(warning)));
        }
        for (String setting : settings) {
            try {
                choices.add(Choice.parse(setting, control.getClass()));
                choices.getLast().applyTo(control);
            } catch (InvalidInputException unusable) {
                throw new InvalidInputException(
                        unusable.status(), "--set " + FortranText.quoted(setting) + ": " + unusable.getMessage());
            }
        }
        return choices;
    }

    /** With --json, standard output holds nothing but the object. */
    private void print(Output.Kind kind, int unit, String line) {
        if (unit != Output.TERMINAL) {
            Output.standard().write(kind, unit, line);
        } else if (kind == Output.Kind.REPORT && !json) {
            galahad.terminal.print(line);
        } else {
            galahad.terminal.warn(line);
        }
    }

    private String report(Job<P, C> job, Outcome ours) {
        return json ? Json.text(JsonReport.of(job, ours)) : TextReport.of(job, ours);
    }

    private String compare(Job<P, C> job, Outcome ours, OtherLibrary library) {
        galahad.terminal.begin("solving with the other library");
        double limit = timeout != null ? timeout : Math.ceil(60 + 20 * ours.seconds());
        Outcome other = library.solve(job, limit, line -> galahad.terminal.warn("other library: " + line));
        return json ? Json.text(JsonReport.of(job, ours, library.path(), other)) : TextReport.of(job, ours, other);
    }
}
