package org.galahad4j.linear.sls;

import java.util.Arrays;
import org.galahad4j.matrix.SymmetricMatrix;

/** The symmetric scaling of Ruiz (2001): each sweep divides every row and column by the root of its norm. */
final class Equilibration {
    private static final int DEFAULT_SWEEPS = 10;

    private Equilibration() {}

    /** The diagonal of S for S A S. They are powers of two, so scaling adds no rounding error. */
    static double[] factors(SymmetricMatrix matrix, SlsControl control) {
        double[] factors = new double[matrix.order()];
        Arrays.fill(factors, 1);
        int sweeps = control.scaleMaxit > 0 ? control.scaleMaxit : DEFAULT_SWEEPS;
        double deviation = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < sweeps && !(deviation <= control.scaleThresh); sweep++) {
            double[] norms = rowNorms(matrix, factors, control.scaling == Scaling.ONE_NORM);
            deviation = 0;
            for (int i = 0; i < norms.length; i++) {
                if (norms[i] > 0 && Double.isFinite(norms[i])) {
                    factors[i] /= Math.sqrt(norms[i]);
                    deviation = Math.max(deviation, Math.abs(norms[i] - 1));
                }
            }
        }
        for (int i = 0; i < factors.length; i++) {
            factors[i] = Math.scalb(1.0, Math.getExponent(factors[i] * Math.sqrt(2)));
        }
        return factors;
    }

    private static double[] rowNorms(SymmetricMatrix matrix, double[] factors, boolean sum) {
        int[] starts = matrix.pattern().columnStarts();
        int[] rows = matrix.pattern().rowIndices();
        double[] norms = new double[factors.length];
        for (int j = 0; j < norms.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                int i = rows[p];
                double size = Math.abs(matrix.values()[p]) * factors[i] * factors[j];
                norms[i] = sum ? norms[i] + size : Math.max(norms[i], size);
                if (i != j) {
                    norms[j] = sum ? norms[j] + size : Math.max(norms[j], size);
                }
            }
        }
        return norms;
    }

    /** The compressed values of S A S. */
    static double[] scaled(SymmetricMatrix matrix, double[] factors) {
        int[] starts = matrix.pattern().columnStarts();
        int[] rows = matrix.pattern().rowIndices();
        double[] values = matrix.values().clone();
        for (int j = 0; j < factors.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                values[p] = values[p] * factors[rows[p]] * factors[j];
            }
        }
        return values;
    }
}
