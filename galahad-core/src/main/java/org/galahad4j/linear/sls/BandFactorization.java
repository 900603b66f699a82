package org.galahad4j.linear.sls;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Modifications;
import org.galahad4j.kernel.PivotRule;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.ordering.Permutations;

/** L D L' of a narrow band, without pivoting. Column j lies from {@code j * (width + 1)}, its diagonal entry first. */
final class BandFactorization implements Factorization {
    /** From this semi-bandwidth on, the blocked products of the multifrontal method are the faster. */
    private static final int WIDEST = 24;

    private final int[] order;
    private final int width;
    private final int[] places;
    private final Pivots pivots;
    private final double[] band;

    BandFactorization(SymmetricPattern pattern, int[] order, int width) {
        this.order = order;
        this.width = width;
        pivots = new Pivots(order.length);
        band = new double[order.length * (width + 1)];
        places = new int[pattern.entries()];
        int[] positions = Permutations.inverse(order);
        int[] starts = pattern.columnStarts();
        int[] rows = pattern.rowIndices();
        for (int j = 0; j < order.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                int row = positions[rows[p]];
                places[p] = Math.min(row, positions[j]) * (width + 1) + Math.abs(row - positions[j]);
            }
        }
    }

    static boolean suits(int n, int width) {
        return width <= WIDEST && n * (width + 1L) < Require.MAX_LENGTH;
    }

    @Override
    public int[] order() {
        return order;
    }

    @Override
    public void describe(SlsInform inform) {
        inform.entriesInFactors = band.length - width * (width + 1L) / 2;
        inform.realSizeFactors = band.length;
        inform.integerSizeFactors = order.length;
        inform.maxFrontSize = width + 1;
        inform.flopsElimination = inform.entriesInFactors * (width + 1);
    }

    @Override
    public void factorize(double[] values, PivotRule rule, Modifications modifications) {
        Arrays.fill(band, 0);
        for (int p = 0; p < places.length; p++) {
            band[places[p]] = values[p];
        }
        // Until a column is eliminated, D holds the magnitude of its original diagonal entry.
        double[] diagonal = pivots.diagonal;
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = Math.abs(band[j * (width + 1)]);
        }
        boolean modifying = rule.mode() == PivotRule.Mode.MADE_POSITIVE;
        for (int j = 0, at = 0; j < diagonal.length; j++, at += width + 1) {
            int below = Math.min(width, diagonal.length - 1 - j);
            double largest = modifying ? Vectors.maxNorm(band, at + 1, at + 1 + below) : 0;
            double pivot = rule.pivotInOrder(band[at], diagonal[j], largest);
            if (Double.isNaN(pivot)) {
                throw Factorization.noPivot(rule);
            }
            modifications.record(j, pivot - band[at]);
            diagonal[j] = pivot;
            for (int k = 1; k <= below; k++) {
                double multiplier = band[at + k] / pivot;
                for (int i = k, target = at + k * width; i <= below; i++) {
                    band[target + i] -= multiplier * band[at + i];
                }
                band[at + k] = multiplier;
            }
        }
    }

    @Override
    public Pivots pivots() {
        return pivots;
    }

    @Override
    public int[] sequence() {
        return Permutations.identity(order.length);
    }

    @Override
    public void solveLower(double[] x) {
        // Each value needs the one before it, which is kept in a register and not read back from memory.
        double previous = x[0];
        for (int i = 1; width > 0 && i < x.length; i++) {
            double sum = x[i];
            for (int k = Math.min(width, i); k > 1; k--) {
                sum -= band[(i - k) * (width + 1) + k] * x[i - k];
            }
            previous = Math.fma(-band[(i - 1) * (width + 1) + 1], previous, sum);
            x[i] = previous;
        }
    }

    @Override
    public void solveUpper(double[] x) {
        double previous = x[x.length - 1];
        for (int j = x.length - 2; width > 0 && j >= 0; j--) {
            int at = j * (width + 1);
            double sum = x[j];
            for (int k = Math.min(width, x.length - 1 - j); k > 1; k--) {
                sum -= band[at + k] * x[j + k];
            }
            previous = Math.fma(-band[at + 1], previous, sum);
            x[j] = previous;
        }
    }
}
