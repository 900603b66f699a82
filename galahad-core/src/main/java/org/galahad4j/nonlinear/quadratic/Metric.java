package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.nonlinear.QuadraticInform;
import org.jspecify.annotations.Nullable;

/** The matrix P in whose norm steps are measured. The defaults are those of one that the caller or DPS keeps. */
interface Metric {
    Metric EUCLIDEAN = new Metric() {};

    /** The norm that the options ask for, if the model and the subproblem allow it, and otherwise the Euclidean one. */
    static Metric of(int n, Curvature curvature, boolean direct, QuadraticControl control, QuadraticInform inform) {
        SymmetricMatrix hessian = curvature.exactMatrix();
        return switch (control.norm) {
            case EUCLIDEAN, DIAGONALISING -> EUCLIDEAN;
            case USER -> direct ? EUCLIDEAN : new Metric() {};
            case LIMITED_MEMORY_BFGS ->
                direct
                        ? EUCLIDEAN
                        : new Learned(new LimitedMemory(
                                n,
                                SecantFormula.BFGS,
                                control.lbfgsVectors,
                                control.lmsControlPrec,
                                inform.lmsInformPrec));
            default -> {
                if (hessian == null) {
                    yield EUCLIDEAN;
                }
                yield direct ? new DominantMetric(hessian, control) : new FactorizedMetric(hessian, control, inform);
            }
        };
    }

    /** Follows the model to a new point. Where that has a new Hessian, it is in place. */
    default void rebuild() {}

    /** Takes in the step that led there, and the change in the gradient. */
    default void learn(double[] s, double[] y) {}

    /** Products with the inverse of P, or null if the caller forms them. */
    default @Nullable LinearOperator inverse() {
        return null;
    }

    /** P for a direct subproblem, or null for the identity. */
    default @Nullable SymmetricMatrix matrix() {
        return null;
    }

    /** The norm of a vector, or NaN if it is not known. The work array is overwritten. */
    default double norm(double[] vector, double[] work) {
        return Double.NaN;
    }

    /** The limited-memory BFGS matrix. */
    record Learned(LimitedMemory bfgs) implements Metric {
        @Override
        public void learn(double[] s, double[] y) {
            bfgs.update(s, y);
        }

        @Override
        public LinearOperator inverse() {
            return bfgs::solve;
        }

        @Override
        public double norm(double[] vector, double[] work) {
            bfgs.multiply(vector, work);
            return Math.sqrt(Vectors.dot(vector, work));
        }
    }
}
