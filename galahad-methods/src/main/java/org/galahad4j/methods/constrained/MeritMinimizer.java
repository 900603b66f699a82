package org.galahad4j.methods.constrained;

import java.util.List;
import java.util.function.Function;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.nonlinear.Minimizer;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Criticality;
import org.galahad4j.nonlinear.loop.Method;
import org.galahad4j.nonlinear.loop.OuterLoop;
import org.galahad4j.nonlinear.loop.StepRule;

/**
 * A method that minimizes one merit function, or several in turn. The limits on iterations and time cover all of them.
 *
 * @param <C> the method's options
 */
public abstract class MeritMinimizer<C extends MeritControl> extends Minimizer<C, MeritInform> {
    Evaluator.Tally tally = new Evaluator.Tally();

    MeritMinimizer(C control) {
        super(Require.present("control", control), new MeritInform());
    }

    /** Runs a whole solve, which fails by throwing. */
    final Status attempt(double[] x, Runnable solve) {
        return run(getClass().getSimpleName() + " solve", () -> {
            inform = new MeritInform();
            tally = new Evaluator.Tally();
            control.check();
            Require.finite("x", x, Require.size("n", Require.present("x", x).length, 1));
            try {
                solve.run();
                return Status.SUCCESS;
            } finally {
                inform.fEval = tally.values;
                inform.gEval = tally.gradients;
                inform.hEval = tally.hessians;
            }
        });
    }

    final Evaluator evaluator(Problem objective, List<Problem> rows, double[] x) {
        return new Evaluator(objective, rows, x.length, tally);
    }

    final void descend(Merit merit, StepRule rule, double[] x) {
        descend(merit, rule, merit::criticality, x);
    }

    final void descend(Merit merit, StepRule rule, Criticality criticality, double[] x) {
        new OuterLoop(x.length, control)
                .minimize(new Method(merit, rule, criticality), merit::value, merit::gradient, x, inform, listener());
    }

    /** The one-call form: solves from a copy of {@code start}, and closes the solver. */
    final MinimizerResult<MeritInform> once(double[] start, Function<double[], Status> solve) {
        try {
            double[] x = Require.present("start", start).clone();
            Status status = solve.apply(x);
            return new MinimizerResult<>(status, x, inform.obj, information());
        } finally {
            close();
        }
    }

    /** A workspace lasts for one run only. */
    @Override
    protected final void release() {}
}
