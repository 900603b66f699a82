package org.galahad4j.methods.parametric;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.kernel.Vectors;

/** Orthonormal vectors. */
final class Basis {
    /** A pass that keeps this share of a vector's length has left it orthogonal to working precision. */
    private static final double KEPT = 0.7;

    private static final int MOST_PASSES = 3;

    final List<double[]> vectors = new ArrayList<>();

    /**
     * Makes a vector orthogonal to these, adding what it removes to {@code parts}, and gives it length one.
     *
     * @return its length before that scaling; 0 if it lay in their span
     */
    double orthonormalize(double[] vector, double[] parts) {
        double length = Vectors.norm(vector);
        for (int pass = 0; pass < MOST_PASSES && length >= Double.MIN_NORMAL; pass++) {
            for (int k = vectors.size() - 1; k >= 0; k--) {
                double part = Vectors.dot(vectors.get(k), vector);
                Vectors.addScaled(-part, vectors.get(k), vector);
                parts[k] += part;
            }
            double before = length;
            length = Vectors.norm(vector);
            if (length > Math.max(KEPT * before, Double.MIN_NORMAL)) {
                Vectors.scale(1 / length, vector, vector);
                return length;
            }
        }
        return 0;
    }

    static double[] combination(List<double[]> vectors, double[] weights) {
        double[] sum = new double[vectors.getFirst().length];
        for (int k = 0; k < weights.length; k++) {
            Vectors.addScaled(weights[k], vectors.get(k), sum);
        }
        return sum;
    }
}
