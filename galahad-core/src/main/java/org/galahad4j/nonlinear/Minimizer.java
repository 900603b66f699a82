package org.galahad4j.nonlinear;

import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.support.Require;

/**
 * A solver that improves a point step by step.
 *
 * @param <C> the method's options
 * @param <I> the method's report
 */
public abstract class Minimizer<C extends MinimizerControl, I extends MinimizerInform> extends Solver<C, I> {
    private IterationListener listener = _ -> true;

    protected Minimizer(C control, I inform) {
        super(control, inform);
    }

    /** Replaces the listener, for the runs that start after this. */
    public final void setListener(IterationListener listener) {
        this.listener = Require.present("listener", listener);
    }

    /** The listener, which by default never stops a run. */
    protected final IterationListener listener() {
        return listener;
    }

    /** The outcome of the run that has just ended at {@code x}. */
    protected final MinimizerResult<I> result(double[] x) {
        return new MinimizerResult<>(inform.status, x, inform.obj, information());
    }
}
