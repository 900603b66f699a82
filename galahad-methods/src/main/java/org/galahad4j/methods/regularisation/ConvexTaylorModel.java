package org.galahad4j.methods.regularisation;

import java.util.Arrays;
import java.util.List;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.methods.convexity.ConvexWeight;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Point;

/** The model of degree three, with a shift and a least weight that make it SoS-convex. */
final class ConvexTaylorModel extends TaylorModel {
    /** The third derivative is held as a dense tensor, and its square costs the fourth power of this. */
    private static final int MOST_UNKNOWNS = 100;

    private final HigherDerivative third;
    private final ArSosControl control;
    private double leastWeight;

    ConvexTaylorModel(
            Problem problem, HigherDerivative third, int n, ArSosControl control, RegularisationInform inform) {
        RegularisationControl.requireWithin("the number of unknowns", n, 1, MOST_UNKNOWNS);
        super(problem, List.of(Require.present("third", third)), n, control, inform);
        this.third = third;
        this.control = control;
    }

    @Override
    public void moveTo(Point point) {
        int n = point.x.length;
        double[][][] slices = new double[n][][];
        for (int k = 0; k < n; k++) {
            double[] axis = new double[n];
            axis[k] = 1;
            if (!derivatives.higher(third, point.x, axis, term)) {
                point.fail();
                return;
            }
            slices[k] = term.toArray();
        }
        if (!derivatives.hessian(point.x, hessian)) {
            point.fail();
            return;
        }
        SymmetricEigen eigen = SymmetricEigen.of(hessian.toArray());
        double least = eigen.values()[0];
        shift = least >= control.delta ? 0 : control.delta - Math.min(least, 0);
        // Rounding may lose a small delta beside a large shift.
        Arrays.setAll(eigen.values(), i -> Math.max(eigen.values()[i] + shift, control.delta));
        leastWeight =
                n <= control.semidefiniteLimit ? ConvexWeight.least(eigen, slices) : ConvexWeight.bound(eigen, slices);
    }

    @Override
    double leastWeight() {
        return leastWeight;
    }
}
