package org.galahad4j.subproblem.lanczos;

import java.nio.DoubleBuffer;
import java.util.Locale;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.subproblem.iterative.KrylovControl;
import org.galahad4j.subproblem.iterative.Request;
import org.jspecify.annotations.Nullable;

/**
 * The protocol that the Krylov packages share. A first pass grows the basis until the {@link Search} ends. If conjugate
 * gradients no longer hold x by then, a second pass makes the basis again and sums x from it.
 */
public abstract class KrylovSolver {
    /** A start vector whose norm differs by less than this is the same one. */
    private static final double SAME_NORM = 1e-12;

    /** The most extra second passes that correct the length of x. One nearly always suffices. */
    private static final int MAX_CORRECTIONS = 3;

    /** An x that is shorter than this against its coefficients has cancelled, and has lost accuracy in proportion. */
    private static final double LEAST_STRETCH = 0.25;

    final Iterate iterate;
    final ProjectedProblem problem;

    /** The iterations of the first pass, of which a re-entry needs none. */
    int iterations;

    /** The caller's x, which is written once, at the end. */
    DoubleBuffer solution = DoubleBuffer.allocate(0);

    private final Basis basis;
    private final KrylovControl control;
    private @Nullable Search search;
    private Request pending = Request.FINISHED;
    private Status status = Status.SUCCESS;

    /** The number of the last basis vector that the second pass needs. */
    private int lastVector;

    /** Whether the projected matrix of a finished solve is at hand. */
    private boolean reusable;

    KrylovSolver(Basis basis, KrylovControl control) {
        this.basis = basis;
        this.control = control;
        iterate = new Iterate(basis.sweeps);
        problem = new ProjectedProblem(basis.matrix());
    }

    /** What the caller must do next. */
    public final Request pending() {
        return pending;
    }

    /** Drops the long vectors, so that a re-entry starts afresh. */
    public void release() {
        basis.release();
        iterate.release();
        forget();
        pending = Request.FINISHED;
    }

    /** Notes that the problem has changed, so that a re-entry starts afresh. */
    final void forget() {
        reusable = false;
    }

    abstract boolean isPreconditioned();

    /** Prints the progress in the space of dimension k. */
    abstract void show(int k, Search progress);

    /** Prepares a second pass, and returns the number of the last basis vector that it must make. */
    abstract int prepareSecondPass(int dimension);

    /** Writes the caller's vectors, of which x is {@code factor} times the iterate's. */
    abstract void deliver(Search finished, double factor, Status end);

    /** Fills the inform. */
    abstract void report(Search progress, boolean finished);

    /** Checks an entry, before anything is changed. */
    final void admit(Request entry, boolean sameSizes) {
        if (Require.present("the request", entry) == Request.FINISHED) {
            throw new InvalidInputException(Status.BAD_INPUT_STATUS, "a finished solve cannot go on: start another");
        }
        if (isStart(entry)) {
            if (!sameSizes) {
                forget();
            }
        } else if (entry != pending) {
            throw new InvalidInputException(
                    Status.BAD_INPUT_STATUS,
                    "the request to " + entry.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " was not made");
        } else if (!sameSizes) {
            throw new InvalidInputException("a dimension has changed since the solve began");
        }
    }

    static boolean isStart(Request entry) {
        return entry == Request.START || entry == Request.RESTART;
    }

    /** Works until the next request, and returns the status, which is success until the solve has finished. */
    final Status enter(Request entry, Goal goal, Rules rules) {
        boolean restart = entry == Request.RESTART && reusable;
        reusable = false;
        pending = Request.FINISHED;
        try {
            Request request = isStart(entry) ? begin(goal, rules, restart) : resume(entry);
            while (request == null) {
                request = basis.replaying ? secondPassStep() : firstPassStep();
            }
            pending = request;
        } catch (Failure failure) {
            abandon(goal, rules);
            throw failure;
        }
        report(search(), pending == Request.FINISHED);
        if (pending != Request.FINISHED) {
            return Status.SUCCESS;
        }
        if (control.spaceCritical) {
            release();
        }
        return status;
    }

    private Search search() {
        return Require.after("start", search);
    }

    private @Nullable Request begin(Goal goal, Rules rules, boolean restart) {
        iterations = 0;
        if (restart && !rules.stopAtBoundary && !goal.fixesMultiplier() && hasSameStart() && review(goal, rules)) {
            return beginSecondPass(false);
        }
        iterate.start(basis.length(), isPreconditioned());
        search = new Search(goal, rules, problem, basis.length(), iterate);
        basis.saved.clear();
        basis.toSave = rules.savedVectors < 2 ? 0 : rules.savedVectors;
        basis.replaying = false;
        return basis.start();
    }

    private boolean hasSameStart() {
        return Math.abs(basis.callersStartNorm() - basis.startNorm) <= SAME_NORM * basis.startNorm;
    }

    /** Searches the spaces of the last solve, with no products, and returns whether they suffice. */
    private boolean review(Goal goal, Rules rules) {
        Search again = new Search(goal, rules, problem, basis.length(), null);
        int order = basis.matrix().order;
        for (int k = 0; k <= order && order > 0; k++) {
            Status end = again.examine(k, k == order && basis.exhausted);
            show(k, again);
            if (end != null) {
                search = again;
                status = end;
                again.conclude(end);
                return true;
            }
        }
        return false;
    }

    private @Nullable Request resume(Request met) {
        if (met != Request.RESET) {
            return basis.resume(met);
        }
        if (!hasSameStart()) {
            throw new InvalidInputException("the vector that was to be reset differs from the one at the start");
        }
        return basis.start();
    }

    private @Nullable Request firstPassStep() {
        Search progress = search();
        iterations = basis.index;
        Status end = progress.examine(iterations, basis.exhausted);
        show(iterations, progress);
        ConjugateGradients interior = progress.interior;
        if (end == null) {
            if (interior != null) {
                interior.turn(iterations, basis.current());
            }
            return basis.advance();
        }
        status = end;
        progress.conclude(end);
        if (interior == null) {
            return beginSecondPass(true);
        }
        iterate.move(interior.step);
        return finish();
    }

    private @Nullable Request beginSecondPass(boolean reset) {
        int dimension = search().point.dimension;
        iterate.clear();
        if (dimension == 0) {
            return finish();
        }
        lastVector = prepareSecondPass(dimension);
        basis.replaying = true;
        if (basis.saved.isEmpty()) {
            return reset ? Request.RESET : basis.start();
        }
        int resumeAt = Math.clamp(lastVector, 1, basis.saved.size() - 1);
        for (int j = 0; j < resumeAt; j++) {
            iterate.add(problem.coefficient(j), basis.saved.get(j));
        }
        basis.returnTo(resumeAt);
        return null;
    }

    private @Nullable Request secondPassStep() {
        int dimension = search().point.dimension;
        if (basis.index < dimension) {
            basis.contribute(problem.coefficient(basis.index), iterate);
        }
        if (basis.index < lastVector) {
            return basis.advance();
        }
        basis.flush(iterate);
        return finish();
    }

    private @Nullable Request finish() {
        Search finished = search();
        Point point = finished.point;
        double norm = Basis.finite(iterate.norm(point.norm), "a product or the preconditioner");
        LengthCheck check = LengthCheck.of(finished, norm, basis.matrix().gradient);
        if (status.isSuccess() && check.spoilsResidual() && finished.interior == null) {
            if (finished.corrections < MAX_CORRECTIONS) {
                finished.allowFor(norm / point.norm);
                return beginSecondPass(true);
            }
            status = check.isSlight() ? status : Status.ILL_CONDITIONED;
        }
        if (finished.stretch < LEAST_STRETCH) {
            status = Status.ILL_CONDITIONED;
        }
        point.measured(check.factor() * norm);
        deliver(finished, check.factor(), status);
        point.objective = finished.goal.objective(point);
        reusable = true;
        return Request.FINISHED;
    }

    /** A solve that fails returns x = 0. */
    private void abandon(Goal goal, Rules rules) {
        iterate.clear();
        solution.put(0, iterate.x);
        report(new Search(goal, rules, problem, basis.length(), null), false);
    }
}
