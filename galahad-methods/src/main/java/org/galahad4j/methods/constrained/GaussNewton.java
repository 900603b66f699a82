package org.galahad4j.methods.constrained;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.piecewise.Linearization;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.nonlinear.loop.StepRule;
import org.galahad4j.nonlinear.loop.Trial;

/**
 * Half a sum of squares, with the Gauss-Newton model in a ball whose radius is δ times a power of the residual's norm.
 */
final class GaussNewton implements Merit, StepRule {
    private final Functions functions;
    private final StepsizeControl control;
    private final CompositeMerit norm;

    GaussNewton(Functions functions, StepsizeControl control) {
        this.functions = functions;
        this.control = control;
        norm = new CompositeMerit(functions, FitNorm.TWO.outer(Integer.MAX_VALUE), false);
    }

    @Override
    public double value(double[] x) {
        return Math.pow(norm.value(x), 2) / 2;
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        norm.gradient(x, gradient);
        Linearization here = functions.linearize(x);
        Vectors.copy(here.lagrangianGradient(here.c()), gradient);
    }

    @Override
    public double criticality(Point point) {
        return Vectors.norm(point.gradient);
    }

    @Override
    public void moveTo(Point point) {
        norm.moveTo(point);
    }

    /** The norm and its square have the same minimizer in a ball. */
    @Override
    public void step(Point from, double delta, Step step) {
        double residual = Math.sqrt(2 * from.value);
        norm.step(from, delta * Math.pow(residual, control.residualPower), step);
        step.decrease *= residual - step.decrease / 2;
    }

    @Override
    public String sizeName() {
        return "delta";
    }

    @Override
    public double initialSize(Point start) {
        return control.initialSize;
    }

    @Override
    public boolean accepts(Trial trial) {
        return trial.ratio >= control.etaSuccessful;
    }

    @Override
    public double nextSize(Trial trial) {
        return trial.accepted ? control.initialSize : control.shorten * trial.size;
    }
}
