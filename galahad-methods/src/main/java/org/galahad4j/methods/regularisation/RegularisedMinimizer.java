package org.galahad4j.methods.regularisation;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.nonlinear.Minimizer;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.loop.Method;
import org.galahad4j.nonlinear.loop.OuterLoop;

/**
 * A minimizer whose steps are kept short by a weighted power of their norm.
 *
 * @param <C> the method's options
 */
public abstract class RegularisedMinimizer<C extends RegularisationControl> extends Minimizer<C, RegularisationInform> {
    private final String name;

    RegularisedMinimizer(String name, C control) {
        super(Require.present("control", control), new RegularisationInform());
        this.name = name;
    }

    /** Minimizes from {@code x}, with a model that is made once the options and {@code x} have been checked. */
    final Status minimizeWith(Supplier<RegularisedModel> models, double[] x) {
        return run(name + " solve", () -> {
            inform = new RegularisationInform();
            control.check();
            OuterLoop loop = new OuterLoop(Require.present("x", x).length, control);
            try (RegularisedModel model = models.get()) {
                Method method = new Method(model, new WeightRule(control, model), model::criticality);
                return loop.minimize(method, model::value, model::gradient, x, inform, listener());
            } finally {
                inform.weight = loop.size();
            }
        });
    }

    /** The one-call form: solves from a copy of {@code start}. */
    final MinimizerResult<RegularisationInform> once(Consumer<double[]> solve, double[] start) {
        double[] x = Require.present("start", start).clone();
        solve.accept(x);
        return result(x);
    }

    /** A workspace lasts for one run only. */
    @Override
    protected final void release() {}
}
