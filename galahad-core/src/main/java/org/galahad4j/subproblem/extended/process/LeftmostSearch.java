package org.galahad4j.subproblem.extended.process;

import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;

/**
 * Closes in on the least shift that makes H + shift S positive semidefinite, and on the null vector that it has then.
 * A factorization that succeeds bounds that shift from above; one that fails, or a Rayleigh quotient, from below.
 * Inverse iteration with each success says where to try next.
 */
final class LeftmostSearch {
    /** A round at least halves the bracket or widens a first step fourfold, so the range of doubles ends sooner. */
    private static final int MOST_ROUNDS = 300;

    /** In a dense spectrum, these steps bring the next shift about ten times closer. */
    private static final int INVERSE_ITERATIONS = 12;

    /** An eigenvector that turns by less than this has converged. */
    private static final double SETTLED_ANGLE = 1e-14;

    /** The bracket's final width, as a share of the shift; the objective is then as accurate. */
    private static final double RELATIVE_WIDTH = 1e-10;

    /** The first step from a shift that failed, as a share of that shift and of the size of H. */
    private static final double FIRST_STEP = 1.0 / 64;

    /** A factorization may refuse tiny positive pivots, and so fail this many widths beyond the true shift. */
    private static final int PIVOT_SLACK = 100;

    private static final int GROWTH = 4;

    private final Operators operators;
    private final double[] vector;
    private final double[] image;
    private final double typicalSize;
    private double refuted;
    private double proven = Double.POSITIVE_INFINITY;
    private double rayleighShift = Double.NEGATIVE_INFINITY;
    private double residual;

    LeftmostSearch(Operators operators, double failedShift) {
        this.operators = operators;
        refuted = failedShift;
        vector = new SplittableRandom(1).doubles(operators.order(), -1, 1).toArray();
        image = new double[vector.length];
        operators.normalise(vector);
        double size = operators.sizeAlong(vector);
        typicalSize = size > 0 ? size : 1;
    }

    /**
     * Runs until the bracket is closed, or a definite shift is {@code enough}. Either way that shift's factors remain.
     *
     * @return whether the bracket was closed
     */
    boolean run(DoublePredicate enough) {
        double step = FIRST_STEP * (Math.abs(refuted) + typicalSize);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double shift = refuted + Math.max(step, width() / 2);
            if (!operators.factorize(shift)) {
                step = Math.min(GROWTH * (shift - refuted), (proven - shift) / 2);
                refuted = shift;
                continue;
            }
            if (enough.test(shift)) {
                return false;
            }
            proven = shift;
            iterate(shift);
            double cancellation = Operators.ROUNDING * (shift - rayleighShift);
            refuted = Math.max(refuted, rayleighShift - cancellation);
            if (shift - refuted <= width() && refuted - rayleighShift <= PIVOT_SLACK * width()) {
                return true;
            }
            step = Math.min(2 * (residual + cancellation), (shift - refuted) / GROWTH);
        }
        throw new Failure(Status.ILL_CONDITIONED, "the leftmost eigenvalue could not be found");
    }

    private void iterate(double shift) {
        double angle = 1;
        for (int i = 0; i < INVERSE_ITERATIONS && angle > SETTLED_ANGLE; i++) {
            Vectors.copy(operators.timesS(vector), image);
            operators.solveShifted(image);
            double growth = operators.normalise(image);
            double cosine = Vectors.dot(image, operators.timesS(vector));
            Vectors.addScaled(-cosine, image, vector);
            angle = operators.norm(vector);
            Vectors.copy(image, vector);
            rayleighShift = shift - cosine / growth;
            residual = angle / growth;
        }
    }

    /** How closely the shift is wanted, or rounding lets it be known. */
    private double width() {
        double size = Math.max(operators.sizeAlong(vector), Math.ulp(typicalSize));
        return RELATIVE_WIDTH * Math.abs(refuted) + Operators.ROUNDING * size;
    }

    /** Once the bracket is closed: whether this shift leaves negative curvature that is more than rounding error. */
    boolean isIndefiniteAt(double shift) {
        return rayleighShift > shift + width();
    }

    /** The eigenvector, of unit S-norm. */
    double[] vector() {
        return vector;
    }
}
