package org.galahad4j.nonlinear.loop;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.Gradient;
import org.galahad4j.nonlinear.IterationListener;
import org.galahad4j.nonlinear.MinimizerControl;
import org.galahad4j.nonlinear.MinimizerInform;
import org.galahad4j.nonlinear.Objective;

/** The workspace of a minimizer, from which each {@link Run} starts. */
public final class OuterLoop {
    private final MinimizerControl control;
    private final Trial trial;

    public OuterLoop(int n, MinimizerControl control) {
        this.control = control;
        trial = new Trial(Require.size("n", n, 1));
    }

    /**
     * A run from {@code x}, to be driven by reverse communication. Counts and times are added to those in
     * {@code inform}, so that a method with several stages has one budget.
     */
    public Run start(Method method, double[] x, MinimizerInform inform, IterationListener listener) {
        Vectors.copy(Require.finite("x", x, trial.from.x.length), trial.from.x);
        return new Run(method, trial, control, inform, listener);
    }

    /**
     * Runs a method whose model asks nothing of the caller, and leaves the last accepted point in {@code x}.
     *
     * @return success; any other outcome is thrown as a failure
     */
    public Status minimize(
            Method method,
            Objective objective,
            Gradient gradient,
            double[] x,
            MinimizerInform inform,
            IterationListener listener) {
        Run run = start(method, x, inform, listener);
        try (run) {
            do {
                Point point = run.asked();
                switch (run.request()) {
                    case OBJECTIVE -> point.value = objective.value(point.x);
                    case GRADIENT -> gradient.evaluate(point.x, point.gradient);
                    default -> throw new IllegalStateException("the model asks for " + run.request());
                }
            } while (run.resume());
        } finally {
            Vectors.copy(current().x, x);
        }
        return Status.SUCCESS;
    }

    /** The last accepted point. */
    public Point current() {
        return trial.from;
    }

    /** The radius or weight that the next iteration would use. */
    public double size() {
        return trial.size;
    }
}
