package org.galahad4j.linear.saddle;

import java.util.BitSet;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The matrix [G A'; A -C].
 *
 * @param c null if it is zero
 * @param removed the constraints whose rows and columns count as absent; their values in A and C are zero
 */
public record SaddleMatrix(
        SymmetricMatrix g, GeneralMatrix a, @Nullable SymmetricMatrix c, BitSet removed) {
    public SaddleMatrix(SymmetricMatrix g, GeneralMatrix a, @Nullable SymmetricMatrix c) {
        this(g, a, c, new BitSet());
    }

    public int n() {
        return g.order();
    }

    public int m() {
        return a.pattern().rows();
    }

    public SaddleMatrix withG(SymmetricMatrix other) {
        return new SaddleMatrix(other, a, c, removed);
    }

    /** Removes more constraints. The patterns stay as they are, so that an analysis remains valid. */
    public SaddleMatrix without(int[] constraints) {
        if (constraints.length == 0) {
            return this;
        }
        BitSet gone = (BitSet) removed.clone();
        for (int i : constraints) {
            gone.set(i);
        }
        GeneralMatrix keptA = new GeneralMatrix(a.pattern());
        for (int p = 0; p < a.values().length; p++) {
            keptA.values()[p] = gone.get(a.pattern().rowIndices()[p]) ? 0 : a.values()[p];
        }
        if (c == null) {
            return new SaddleMatrix(g, keptA, null, gone);
        }
        Triplets keptC = new Triplets();
        Triplets.forEach(c, (i, j, value) -> keptC.add(i, j, gone.get(i) || gone.get(j) ? 0 : value));
        return new SaddleMatrix(g, keptA, keptC.symmetric(m()), gone);
    }

    /** The constraints' rows [A -C]. */
    public GeneralMatrix constraintRows() {
        if (c == null) {
            return a;
        }
        Triplets rows = new Triplets();
        Triplets.forEach(a, rows::add);
        Triplets.forEach(c, (i, j, value) -> {
            rows.add(i, n() + j, -value);
            if (i != j) {
                rows.add(j, n() + i, -value);
            }
        });
        return rows.general(m(), n() + m());
    }

    /** Subtracts the product with (x, y) from (top, bottom). */
    public void subtractProduct(double[] x, double[] y, double[] top, double[] bottom) {
        g.addProduct(-1, x, top);
        a.addTransposeProduct(-1, y, top);
        a.addProduct(-1, x, bottom);
        if (c != null) {
            c.addProduct(1, y, bottom);
        }
    }

    /** The largest absolute value in each row of a matrix. */
    public static double[] rowMaxima(GeneralMatrix matrix) {
        double[] maxima = new double[matrix.pattern().rows()];
        Triplets.forEach(matrix, (i, _, value) -> maxima[i] = Math.max(maxima[i], Math.abs(value)));
        return maxima;
    }

    /** The sum of the absolute values in each row of a matrix. */
    public static double[] rowSums(GeneralMatrix matrix) {
        double[] sums = new double[matrix.pattern().rows()];
        Triplets.forEach(matrix, (i, _, value) -> sums[i] += Math.abs(value));
        return sums;
    }
}
