package org.galahad4j.cli.driver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.galahad4j.cli.controls.Choice;
import org.galahad4j.cli.controls.Tolerances;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Outcome;
import org.galahad4j.cli.problem.Problem;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Stopwatch;

/** A problem, the package that is to solve it, and the controls that differ from their defaults. */
public record Job<P extends Problem, C extends Control>(Driver<P, C> driver, P problem, List<Choice> choices)
        implements Serializable {
    /** An answer that has not been judged yet. */
    public record Timed(Answer answer, double seconds) implements Serializable {}

    /** A job with the driver's presets, and then these choices. */
    public static <P extends Problem, C extends Control> Job<P, C> of(
            Driver<P, C> driver, P problem, List<Choice> choices) {
        List<Choice> all = new ArrayList<>();
        for (String preset : driver.presets(problem)) {
            all.add(Choice.parse(preset, driver.newControl().getClass()));
        }
        all.addAll(choices);
        return new Job<>(driver, problem, all);
    }

    public Timed solve(Output output, Runnable onProduct) {
        C control = control();
        control.printTo(output);
        Stopwatch watch = Stopwatch.start();
        return new Timed(driver.solve(problem, control, onProduct), watch.seconds());
    }

    /** Solves with the library that this process has loaded. The time of linking its functions is left out. */
    public Timed solveInC() {
        CSolver solver = driver.initialize();
        choices.forEach(solver::set);
        Answer answer;
        try {
            answer = driver.solve(problem, solver);
        } catch (CSolver.Refusal refusal) {
            answer = Answer.of(refusal.status);
        }
        return new Timed(answer, solver.seconds());
    }

    public Outcome judge(Timed result) {
        return Outcome.of(problem, result.answer(), result.seconds());
    }

    /** Whether the solver succeeded, with an answer that passes the checks or is inexact by request. */
    public boolean isSolvedBy(Outcome outcome) {
        return outcome.answer().isSuccess()
                && (outcome.fault().isEmpty() || relaxation(outcome).isPresent());
    }

    /** How the controls asked for less than the checks do, if they did. */
    public Optional<String> relaxation(Outcome outcome) {
        if (outcome.answer().status() == Status.ON_BOUNDARY.code()) {
            return Optional.of("a stop on the boundary");
        }
        C start = of(driver, problem, List.of()).control();
        return Tolerances.isLooser(control(), start) ? Optional.of("a looser tolerance") : Optional.empty();
    }

    private C control() {
        C control = driver.newControl();
        choices.forEach(choice -> choice.applyTo(control));
        return control;
    }
}
