package org.galahad4j.nonlinear.ugo;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.nonlinear.support.AliveFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds the global minimum of a twice differentiable function of one variable on a finite interval.
 *
 * <p>The answer is certain if a true bound on the second derivative is given. Otherwise the bound is estimated, and a
 * valley that is narrow and leaves no trace at the samples can be missed.
 */
public final class Ugo extends Solver<UgoControl, UgoInform> {
    private record Domain(double lower, double upper) {}

    /** The state of a solve that is under way. */
    private record Solve(Search search, AliveFile alive, UgoPrinter printer, Stopwatch watch) {}

    private @Nullable Domain domain;
    private @Nullable Solve solve;
    private UgoRequest request = UgoRequest.DONE;
    private Sample point = unevaluated(Double.NaN);

    private Ugo(UgoControl control) {
        super(control, new UgoInform());
    }

    /** A solver with the default options. */
    public static Ugo initialize() {
        return initialize(new UgoControl());
    }

    /** A solver that reads these options. */
    public static Ugo initialize(UgoControl control) {
        return new Ugo(Require.present("control", control));
    }

    /** Minimizes one function with the default options. */
    public static UgoResult solve(double lower, double upper, DoubleFunction<UgoValues> function) {
        return solve(lower, upper, function, new UgoControl());
    }

    /** Minimizes one function. */
    public static UgoResult solve(double lower, double upper, DoubleFunction<UgoValues> function, UgoControl control) {
        try (Ugo ugo = initialize(control)) {
            ugo.importProblem(lower, upper);
            return new UgoResult(ugo.solveDirect(function), ugo.x(), ugo.values(), ugo.information());
        }
    }

    /** Takes the ends of the interval, which must be finite. If they are in the wrong order, a solve is refused. */
    public Status importProblem(double lower, double upper) {
        return run("UGO import", () -> {
            release();
            inform = new UgoInform();
            Require.finite("the lower bound", lower);
            Require.finite("the upper bound", upper);
            Require.finite("the length of the interval", upper - lower);
            domain = new Domain(lower, upper);
            return Status.SUCCESS;
        });
    }

    /** Minimizes a function. Whatever the status, {@link #x} and {@link #values} then give the best point found. */
    public Status solveDirect(DoubleFunction<UgoValues> function) {
        Require.present("function", function);
        try {
            UgoRequest next = startReverse();
            while (next != UgoRequest.DONE) {
                next = solveReverse(function.apply(x()));
            }
            return inform.status;
        } finally {
            abandon();
        }
    }

    /** Starts a solve by reverse communication. Answer each request through {@link #solveReverse}. */
    public UgoRequest startReverse() {
        run("UGO solve", this::start);
        return request;
    }

    /** Takes the values at {@link #x} that were asked for, or {@link UgoValues#UNDEFINED}, and asks for the next. */
    public UgoRequest solveReverse(UgoValues values) {
        Status status = run("UGO solve", () -> iterate(underWay(), Require.present("values", values)));
        if (!status.isSuccess() || request == UgoRequest.DONE) {
            finish(underWay());
        }
        return request;
    }

    /** The point at which values are wanted, and after a solve the best point. */
    public double x() {
        return point.x();
    }

    /** After a solve, the function and its derivatives at {@link #x}. */
    public UgoValues values() {
        return point.values();
    }

    private Solve underWay() {
        return Require.after("start of a solve", solve);
    }

    private Status start() {
        abandon();
        inform = new UgoInform();
        Domain bounds = Require.after("import", domain);
        if (bounds.lower > bounds.upper) {
            throw new InvalidInputException(
                    Status.BAD_BOUNDS, "the lower bound " + bounds.lower + " exceeds the upper bound " + bounds.upper);
        }
        Require.finite("stopLength", control.stopLength);
        Require.finite("globalLipschitzConstant", control.globalLipschitzConstant);
        Require.finite("reliabilityParameter", control.reliabilityParameter);
        Require.atLeast("lipschitzLowerBound", control.lipschitzLowerBound, 0);
        Search search = new Search(bounds.lower, bounds.upper, control);
        AliveFile alive = AliveFile.open(control.aliveUnit, control.aliveFile, new Log(control));
        solve = new Solve(search, alive, new UgoPrinter(control), Stopwatch.start());
        ask(search.next().orElseThrow());
        return Status.SUCCESS;
    }

    private Status iterate(Solve current, UgoValues values) {
        Search search = current.search;
        boolean withCurvature = request == UgoRequest.BOTH_DERIVATIVES;
        point = new Sample(point.x(), values.f(), values.g(), withCurvature ? values.h() : Double.NaN);
        search.samples.add(point);
        inform.fEval = inform.gEval = ++inform.iter;
        inform.hEval += withCurvature ? 1 : 0;
        inform.time.total = current.watch.seconds();
        current.printer.iteration(inform.iter, point, search);
        if (point.f() < control.objSufficient) {
            throw new Failure(Status.UNBOUNDED, "the value " + point.f() + " is below the sufficient one");
        }
        current.alive.check();
        OptionalDouble next = search.next();
        Status limit = limitReached();
        if (next.isPresent() && limit.isSuccess()) {
            ask(next.getAsDouble());
            return Status.SUCCESS;
        }
        request = UgoRequest.DONE;
        if (search.samples.best() == null) {
            throw new Failure(Status.EVALUATION_FAILED, "the function is undefined at all " + inform.iter + " points");
        }
        return search.isComplete() ? Status.SUCCESS : limit;
    }

    private Status limitReached() {
        if (inform.iter >= control.maxit) {
            return Status.ITERATION_LIMIT;
        }
        return exceeds(control.cpuTimeLimit) || exceeds(control.clockTimeLimit) ? Status.TIME_LIMIT : Status.SUCCESS;
    }

    private boolean exceeds(double timeLimit) {
        return timeLimit >= 0 && inform.time.total > timeLimit;
    }

    private void ask(double x) {
        point = unevaluated(x);
        request = control.secondDerivativeAvailable ? UgoRequest.BOTH_DERIVATIVES : UgoRequest.FIRST_DERIVATIVE;
    }

    private static Sample unevaluated(double x) {
        return new Sample(x, Double.NaN, Double.NaN, Double.NaN);
    }

    private void finish(Solve current) {
        Sample best = current.search.samples.best();
        if (best != null && inform.status != Status.UNBOUNDED) {
            point = best;
        }
        if (!current.search.isComplete()) {
            for (Search.Candidate open : current.search.candidates()) {
                inform.dxBest = Math.max(inform.dxBest, open.interval().length());
            }
        }
        inform.time.total = current.watch.seconds();
        current.printer.summary(current.search, point, inform);
        abandon();
    }

    private void abandon() {
        if (solve != null) {
            solve.alive.close();
        }
        solve = null;
        request = UgoRequest.DONE;
    }

    @Override
    protected void release() {
        abandon();
        domain = null;
    }
}
