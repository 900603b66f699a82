package org.galahad4j.methods.constrained;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;

/** A smooth function over a convex set, with a second-order model that is regularised by a cubic term. */
abstract class CubicMerit implements Merit {
    final SymmetricMatrix hessian;
    private final ConvexSet set;
    private final CubicSubproblem subproblem;

    CubicMerit(SymmetricPattern pattern, ConvexSet set) {
        this.set = set;
        hessian = new SymmetricMatrix(pattern);
        subproblem = new CubicSubproblem(hessian, set);
    }

    /** Overwrites zeros with the Hessian, in the order of the pattern. */
    abstract void hessian(double[] x, double[] values);

    @Override
    public double criticality(Point point) {
        return Projections.criticality(set, point.x, point.gradient);
    }

    @Override
    public void moveTo(Point point) {
        double[] values = new double[hessian.pattern().valueCount()];
        hessian(point.x, values);
        if (Double.isFinite(Vectors.maxNorm(values))) {
            hessian.setValues("the Hessian", values);
        } else {
            point.fail();
        }
    }

    @Override
    public void step(Point from, double weight, Step step) {
        subproblem.solve(from, weight, step);
    }

    @Override
    public final void project(double[] x) {
        set.project(x);
    }
}
