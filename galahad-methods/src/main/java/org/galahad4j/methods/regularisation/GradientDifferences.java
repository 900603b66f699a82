package org.galahad4j.methods.regularisation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;

/** Estimates the Hessian from one gradient for each group of columns that share no row (Curtis, Powell and Reid). */
final class GradientDifferences extends DifferenceModel {
    /** The square root of the spacing of doubles. */
    private static final double FLOOR = 0x1p-26;

    private final int[] groupOf;
    private final int groups;
    private final double[] shifted;
    private final double[] change;

    /** For each column of the whole matrix: its rows, and where their entries lie in the compressed lower triangle. */
    private final int[][] rows;

    private final int[][] slots;

    GradientDifferences(
            Problem problem, SymmetricPattern pattern, DifferenceControl control, RegularisationInform inform) {
        super(problem, pattern, FLOOR, control, inform);
        int n = pattern.order();
        shifted = new double[n];
        change = new double[n];
        rows = new int[n][];
        slots = new int[n][];
        listColumns(pattern.columnStarts(), pattern.rowIndices());
        groupOf = pattern.entries() == n * (n + 1L) / 2 ? IntStream.range(0, n).toArray() : group();
        groups = Arrays.stream(groupOf).max().orElseThrow() + 1;
    }

    private void listColumns(int[] starts, int[] lowerRows) {
        int[] left = new int[rows.length];
        for (int j = 0; j < rows.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                left[j]++;
                left[lowerRows[p]] += lowerRows[p] == j ? 0 : 1;
            }
        }
        Arrays.setAll(rows, j -> new int[left[j]]);
        Arrays.setAll(slots, j -> new int[left[j]]);
        for (int j = 0; j < rows.length; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                int i = lowerRows[p];
                rows[j][--left[j]] = i;
                slots[j][left[j]] = p;
                if (i != j) {
                    rows[i][--left[i]] = j;
                    slots[i][left[i]] = p;
                }
            }
        }
    }

    /** Puts each column in the first group in which no column shares a row with it. */
    private int[] group() {
        int[] group = new int[rows.length];
        int[] closedTo = new int[rows.length];
        Arrays.fill(closedTo, -1);
        for (int j = 0; j < rows.length; j++) {
            for (int i : rows[j]) {
                for (int other : rows[i]) {
                    if (other < j) {
                        closedTo[group[other]] = j;
                    }
                }
            }
            while (closedTo[group[j]] == j) {
                group[j]++;
            }
        }
        return group;
    }

    @Override
    void difference(Point point, SymmetricPattern pattern, double[] values) {
        double[] x = point.x;
        for (int group = 0; group < groups; group++) {
            for (int j = 0; j < x.length; j++) {
                shifted[j] = groupOf[j] == group ? x[j] + intervalAt(x[j]) : x[j];
            }
            gradient(shifted, change);
            inform.gEval++;
            Vectors.addScaled(-1, point.gradient, change);
            for (int j = 0; j < x.length; j++) {
                if (groupOf[j] == group) {
                    addColumn(j, intervalAt(x[j]), values);
                }
            }
        }
    }

    /** An entry off the diagonal is the mean of the estimates from its two columns. */
    private void addColumn(int j, double interval, double[] values) {
        for (int k = 0; k < rows[j].length; k++) {
            int i = rows[j][k];
            values[slots[j][k]] += (i == j ? 1 : 0.5) * change[i] / interval;
        }
    }

    @Override
    double reach(Point from, Step step) {
        return step.norm;
    }
}
