package org.galahad4j.methods.constrained;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.piecewise.Outer;
import org.galahad4j.nonlinear.loop.Point;

/** f + (σ/2)‖c‖², where only the negative parts of the one-sided entries of c count. */
class SquaresMerit extends CubicMerit {
    private final Functions functions;
    private final Outer squares;

    SquaresMerit(Functions functions, double sigma, int twoSided, ConvexSet set, int n) {
        super(Evaluator.densePattern(n), set);
        this.functions = functions;
        squares = new Outer(Outer.Kind.TWO, sigma, twoSided);
    }

    /** Half the squared norm of all of c. */
    SquaresMerit(Functions functions, ConvexSet set, int n) {
        this(functions, 1, Integer.MAX_VALUE, set, n);
    }

    /** σc: the factors of the gradients of c in the gradient. */
    final double[] weights(double[] x) {
        double[] weights = squares.counted(functions.values(x).c());
        Vectors.scale(squares.weight(), weights, weights);
        return weights;
    }

    @Override
    public final double value(double[] x) {
        Functions.Values here = functions.values(x);
        double[] counted = squares.counted(here.c());
        return here.f() + squares.weight() / 2 * Vectors.dot(counted, counted);
    }

    @Override
    public final void gradient(double[] x, double[] gradient) {
        Vectors.copy(functions.linearize(x).lagrangianGradient(weights(x)), gradient);
    }

    /** The criticality of the norm of c, not squared, or 0 once that norm is small enough. */
    final double criticalityOfNorm(Point point, double smallEnough) {
        double norm = Vectors.norm(weights(point.x));
        return norm <= smallEnough ? 0 : criticality(point) / norm;
    }

    @Override
    final void hessian(double[] x, double[] triangle) {
        double[] weights = weights(x);
        functions.addHessians(x, 1, weights, triangle);
        double[][] jacobian = functions.linearize(x).jacobian();
        for (int k = 0; k < weights.length; k++) {
            if (k < squares.twoSided() || weights[k] < 0) {
                for (int i = 0; i < x.length; i++) {
                    for (int j = 0; j <= i; j++) {
                        triangle[Functions.slot(i, j)] += squares.weight() * jacobian[k][i] * jacobian[k][j];
                    }
                }
            }
        }
    }
}
