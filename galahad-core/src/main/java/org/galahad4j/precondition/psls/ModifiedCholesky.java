package org.galahad4j.precondition.psls;

import java.util.Arrays;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.precondition.support.TriangularFactor;

/**
 * A sparse L D L' factorization in the given order, whose pivots a rule chooses. The rule sees the whole updated
 * column and the whole updated diagonal, which the independent fronts of SLS cannot offer.
 *
 * <p>It is right-looking, on panels of columns that share their rows.
 */
final class ModifiedCholesky {
    /** Wide enough to make the scattering cheap, and narrow enough to stay in the second-level cache. */
    private static final int PANEL_WIDTH = 32;

    /** Chooses each pivot in turn. */
    interface Rule {
        /**
         * Returns the pivot of column j, or NaN to give up.
         *
         * @param factor has the updated diagonal from j on in its pivots, and the updated column j in its values
         */
        double pivot(int j, TriangularFactor factor);
    }

    private final SymmetricMatrix a;
    private final int[] starts;
    private final int[] rows;
    private final int[] supernodeEnds;
    private final double[] values;
    private final double[] diagonal;
    private final TriangularFactor factor;

    /** The panel's columns before division by their pivots. One index serves them all, so that loops vectorise. */
    private final double[][] panel;

    private final double[] sum;
    private final int[] distancesFromEnd;

    ModifiedCholesky(SymmetricMatrix a) {
        this.a = a;
        FilledPattern filled = FilledPattern.of(a.pattern());
        starts = filled.starts();
        rows = filled.rows();
        supernodeEnds = filled.supernodeEnds();
        values = new double[rows.length];
        diagonal = new double[a.order()];
        factor = new TriangularFactor(starts, rows, values, diagonal);
        int longest = filled.longestColumn();
        panel = new double[Math.min(PANEL_WIDTH, longest + 1)][longest];
        sum = new double[longest];
        distancesFromEnd = new int[longest];
    }

    TriangularFactor factor() {
        return factor;
    }

    /** Returns false if the rule gave up. */
    boolean factorize(Rule rule) {
        load();
        for (int first = 0, width; first < diagonal.length; first += width) {
            width = Math.min(PANEL_WIDTH, supernodeEnds[first] + 1 - first);
            for (int k = 0; k < width; k++) {
                if (!eliminate(first, k, rule)) {
                    return false;
                }
            }
            updateLaterColumns(first, width);
        }
        return true;
    }

    private void load() {
        int[] givenStarts = a.pattern().columnStarts();
        int[] givenRows = a.pattern().rowIndices();
        Arrays.fill(values, 0);
        for (int j = 0; j < diagonal.length; j++) {
            diagonal[j] = a.diagonal(j);
            int place = starts[j];
            for (int p = givenStarts[j] + (a.pattern().hasDiagonal(j) ? 1 : 0); p < givenStarts[j + 1]; p++) {
                place = find(givenRows[p], j, place);
                values[place++] = a.values()[p];
            }
        }
    }

    /** Where a row lies in a column, at or after {@code from}. */
    private int find(int row, int column, int from) {
        return rows[from] == row ? from : Arrays.binarySearch(rows, from, starts[column + 1], row);
    }

    /** Column k of the panel starts at the panel's index k, and its own row has the index k - 1. */
    private boolean eliminate(int first, int k, Rule rule) {
        int j = first + k;
        int length = starts[first + 1] - starts[first];
        int offset = starts[j] - k;
        if (k > 0) {
            sumProducts(first, k, k - 1, length);
            for (int t = k; t < length; t++) {
                values[offset + t] -= sum[t];
            }
        }
        double pivot = rule.pivot(j, factor);
        if (Double.isNaN(pivot)) {
            return false;
        }
        diagonal[j] = pivot;
        for (int t = k; t < length; t++) {
            panel[k][t] = values[offset + t];
            values[offset + t] /= pivot;
            diagonal[rows[offset + t]] -= panel[k][t] * values[offset + t];
        }
        return true;
    }

    /** Columns of one supernode end alike, so the places of the panel's rows are looked up once for them all. */
    private void updateLaterColumns(int first, int width) {
        int base = starts[first];
        int length = starts[first + 1] - base;
        int located = -1;
        for (int t = width - 1; t < length - 1; t++) {
            int target = rows[base + t];
            int end = starts[target + 1];
            if (supernodeEnds[target] != located) {
                located = supernodeEnds[target];
                for (int u = t + 1, place = starts[target]; u < length; u++, place++) {
                    place = find(rows[base + u], target, place);
                    distancesFromEnd[u] = end - place;
                }
            }
            sumProducts(first, width, t, length);
            for (int u = t + 1; u < length; u++) {
                values[end - distancesFromEnd[u]] -= sum[u];
            }
        }
    }

    /** Sets the sum, beyond index t, to what the panel's first columns take from the column at that index. */
    private void sumProducts(int first, int width, int t, int length) {
        double[] out = sum;
        Arrays.fill(out, t + 1, length, 0);
        int k = 0;
        for (; k + 3 < width; k += 4) {
            double f0 = multiplier(first, k, t);
            double f1 = multiplier(first, k + 1, t);
            double f2 = multiplier(first, k + 2, t);
            double f3 = multiplier(first, k + 3, t);
            double[] c0 = panel[k];
            double[] c1 = panel[k + 1];
            double[] c2 = panel[k + 2];
            double[] c3 = panel[k + 3];
            for (int u = t + 1; u < length; u++) {
                out[u] += (f0 * c0[u] + f1 * c1[u]) + (f2 * c2[u] + f3 * c3[u]);
            }
        }
        for (; k < width; k++) {
            double f = multiplier(first, k, t);
            double[] c = panel[k];
            for (int u = t + 1; u < length; u++) {
                out[u] += f * c[u];
            }
        }
    }

    private double multiplier(int first, int k, int t) {
        return values[starts[first + k] + t - k];
    }
}
