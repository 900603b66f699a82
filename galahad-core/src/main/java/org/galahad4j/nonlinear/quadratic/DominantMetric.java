package org.galahad4j.nonlinear.quadratic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Norm;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.ordering.Bandwidth;
import org.galahad4j.ordering.Graph;
import org.galahad4j.ordering.Permutations;

/**
 * The norm of a direct subproblem, which needs P's entries and not its factors: the diagonal, a band or the whole of
 * the Hessian, with the diagonal raised until it dominates.
 */
final class DominantMetric implements Metric {
    /** The margin of dominance, which bounds the condition number of the scaled P by about 200. */
    private static final double MARGIN = 1.01;

    private final SymmetricMatrix hessian;
    private final SymmetricMatrix matrix;
    private final double leastDiagonal;

    /** Where each entry off P's diagonal lies in the Hessian. They are given after the n on the diagonal. */
    private final int[] sources;

    DominantMetric(SymmetricMatrix hessian, QuadraticControl control) {
        this.hessian = hessian;
        leastDiagonal = Require.positive("min_diagonal", control.pslsControl.minDiagonal);
        int n = hessian.order();
        int[] starts = hessian.pattern().columnStarts();
        int[] rows = hessian.pattern().rowIndices();
        int[] columns = new int[rows.length];
        for (int j = 0; j < n; j++) {
            Arrays.fill(columns, starts[j], starts[j + 1], j);
        }
        int[] place = control.norm == Norm.REORDERED_BAND
                ? Permutations.inverse(Bandwidth.narrowOrder(Graph.of(hessian.pattern())))
                : Permutations.identity(n);
        int width = semiBandwidth(control);
        sources = IntStream.range(0, rows.length)
                .filter(p -> rows[p] != columns[p] && Math.abs(place[rows[p]] - place[columns[p]]) <= width)
                .toArray();
        matrix = new SymmetricMatrix(SymmetricPattern.coordinate(n, indices(n, rows), indices(n, columns)));
    }

    private static int semiBandwidth(QuadraticControl control) {
        return switch (control.norm) {
            case AUTOMATIC, DIAGONAL, EXPANDING_BAND -> 0;
            case BAND, REORDERED_BAND -> control.semiBandwidth;
            default -> Integer.MAX_VALUE;
        };
    }

    private int[] indices(int n, int[] inHessian) {
        return IntStream.concat(IntStream.range(0, n), Arrays.stream(sources).map(p -> inHessian[p]))
                .toArray();
    }

    @Override
    public void rebuild() {
        int n = matrix.order();
        SymmetricPattern pattern = matrix.pattern();
        double[] values = matrix.values();
        Arrays.fill(values, 0);
        for (int k = 0; k < sources.length; k++) {
            values[pattern.slotOf(n + k)] = hessian.values()[sources[k]];
        }
        double[] offDiagonal = matrix.absoluteRowSums();
        for (int j = 0; j < n; j++) {
            values[pattern.slotOf(j)] =
                    Math.max(Math.max(Math.abs(hessian.diagonal(j)), MARGIN * offDiagonal[j]), leastDiagonal);
        }
    }

    @Override
    public SymmetricMatrix matrix() {
        return matrix;
    }

    @Override
    public double norm(double[] vector, double[] work) {
        matrix.multiply(vector, work);
        return Math.sqrt(Vectors.dot(vector, work));
    }
}
