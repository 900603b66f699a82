package org.galahad4j.methods.constrained;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.piecewise.Linearization;
import org.galahad4j.methods.piecewise.Outer;
import org.galahad4j.methods.piecewise.Subproblem;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.jspecify.annotations.Nullable;

/** f + h(c), with the model that linearizes f and c. */
class CompositeMerit implements Merit {
    private final Functions functions;
    private final Outer outer;
    private final boolean regularised;
    private @Nullable Subproblem latest;
    private @Nullable Subproblem current;

    CompositeMerit(Functions functions, Outer outer, boolean regularised) {
        this.functions = functions;
        this.outer = outer;
        this.regularised = regularised;
    }

    @Override
    public final double value(double[] x) {
        Functions.Values here = functions.values(x);
        return here.f() + outer.value(here.c());
    }

    /** The gradient is that of f alone. */
    @Override
    public final void gradient(double[] x, double[] gradient) {
        Linearization here = functions.linearize(x);
        if (here.isFinite()) {
            Vectors.copy(here.g(), gradient);
            latest = outer.at(here);
        } else {
            Arrays.fill(gradient, Double.NaN);
        }
    }

    final Subproblem.Certificate certificate() {
        return Require.after("gradient", latest).certificate();
    }

    @Override
    public double criticality(Point point) {
        return certificate().criticality();
    }

    @Override
    public void moveTo(Point point) {
        current = latest;
    }

    @Override
    public void step(Point from, double size, Step step) {
        Subproblem model = Require.after("move", current);
        Vectors.copy(regularised ? model.regularisedStep(size) : model.step(size), step.s);
        step.norm = regularised ? Vectors.norm(step.s) : model.norm(step.s);
        step.decrease = model.regularisedDecrease(step.s, regularised ? size : 0);
    }
}
