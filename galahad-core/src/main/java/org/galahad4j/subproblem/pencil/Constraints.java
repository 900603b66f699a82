package org.galahad4j.subproblem.pencil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;

/**
 * The constraints Ax = 0, restated with rows that are well apart, since the inertia of a factorization cannot be trusted
 * otherwise. Rows far enough from the others are kept. What the rest add to their span, which is nothing if they are
 * dependent, is replaced by orthonormal rows.
 */
final class Constraints {
    /** The squared distances that count as far enough: the one wanted, and one to settle for. */
    private static final double[] SEPARATIONS = {1e-4, 1e-13};

    /** Replacements are dense, so they must be few. */
    private static final int MAX_REPLACEMENTS = 25;

    /** A combination of rows that cancels to this fraction of its weights is zero. */
    private static final double DEPENDENT = 1e-13;

    /** The second projection removes the errors of the first, and the third those that cancellation magnified. */
    private static final int PROJECTIONS = 3;

    /** A row of unit length, and the weights that make it from the scaled rows. */
    private record Replacement(double[] row, double[] weights) {}

    /** A with the largest entry of each row scaled to one. */
    private final GeneralMatrix scaled;

    private final double[] rowSizes;
    private final RowSpace space = new RowSpace();
    private final List<Replacement> replacements = new ArrayList<>();
    private int[] kept = {};
    private GeneralMatrix independent;

    Constraints(GeneralPattern given) {
        scaled = new GeneralMatrix(given);
        rowSizes = new double[given.rows()];
        independent = new GeneralMatrix(GeneralPattern.dense(0, given.columns()));
    }

    /** The kept rows and then the replacements. Its pattern is the same object for as long as that is possible. */
    GeneralMatrix independent() {
        return independent;
    }

    int rank() {
        return independent.pattern().rows();
    }

    void setValues(GeneralMatrix a) {
        int[] rows = a.pattern().rowIndices();
        Arrays.fill(rowSizes, Double.MIN_VALUE);
        for (int p = 0; p < rows.length; p++) {
            rowSizes[rows[p]] = Math.max(rowSizes[rows[p]], Math.abs(a.values()[p]));
        }
        Arrays.setAll(scaled.values(), p -> a.values()[p] / rowSizes[rows[p]]);
        for (double separation : SEPARATIONS) {
            keepRowsApart(separation);
            if (replaceTheRest()) {
                return;
            }
        }
        throw new Failure(Status.ILL_CONDITIONED, "over " + MAX_REPLACEMENTS + " rows of A are almost dependent");
    }

    private void keepRowsApart(double least) {
        replacements.clear();
        int[] apart = IntStream.range(0, rowSizes.length).toArray();
        do {
            kept = apart;
            rebuild();
            double[] separations = space.separations(independent);
            apart = IntStream.range(0, kept.length)
                    .filter(k -> separations[k] > least)
                    .map(k -> kept[k])
                    .toArray();
        } while (apart.length < kept.length);
    }

    /** Random combinations exhaust the span of the rest in as many solves as it has dimensions. */
    private boolean replaceTheRest() {
        SplittableRandom random = new SplittableRandom(kept.length);
        while (kept.length < rowSizes.length && replacements.size() <= MAX_REPLACEMENTS) {
            double[] weights = random.doubles(rowSizes.length, -1, 1).toArray();
            for (int row : kept) {
                weights[row] = 0;
            }
            double[] row = new double[scaled.pattern().columns()];
            scaled.multiplyTranspose(weights, row);
            double size = Vectors.norm(row);
            orthogonalise(row, weights);
            double norm = Vectors.norm(row);
            if (norm <= DEPENDENT * (size + Vectors.norm(weights))) {
                break;
            }
            Vectors.scale(1 / norm, row, row);
            Vectors.scale(1 / norm, weights, weights);
            replacements.add(new Replacement(row, weights));
        }
        if (!replacements.isEmpty()) {
            rebuild();
        }
        return replacements.size() <= MAX_REPLACEMENTS;
    }

    private void orthogonalise(double[] row, double[] weights) {
        for (int pass = 0; pass < PROJECTIONS; pass++) {
            subtractWeights(space.project(independent, row), weights);
            for (Replacement earlier : replacements) {
                double component = Vectors.dot(earlier.row(), row);
                Vectors.addScaled(-component, earlier.row(), row);
                Vectors.addScaled(-component, earlier.weights(), weights);
            }
        }
    }

    /** Subtracts a combination of the independent rows, restated as one of the scaled rows. */
    private void subtractWeights(double[] combination, double[] weights) {
        for (int k = 0; k < combination.length; k++) {
            if (k < kept.length) {
                weights[kept[k]] -= combination[k];
            } else {
                Vectors.addScaled(
                        -combination[k], replacements.get(k - kept.length).weights(), weights);
            }
        }
    }

    /** Gathers the independent rows and factorizes them. */
    private void rebuild() {
        GeneralPattern given = scaled.pattern();
        int n = given.columns();
        int[] places = new int[given.rows()];
        Arrays.fill(places, -1);
        for (int k = 0; k < kept.length; k++) {
            places[kept[k]] = k;
        }
        int[] starts = new int[n + 1];
        int[] rows = new int[Require.size("the entries of A", given.entries() + (long) n * replacements.size(), 0)];
        double[] values = new double[rows.length];
        for (int j = 0, count = 0; j < n; j++) {
            for (int p = given.columnStarts()[j]; p < given.columnStarts()[j + 1]; p++) {
                rows[count] = places[given.rowIndices()[p]];
                values[count] = scaled.values()[p];
                count += rows[count] < 0 ? 0 : 1;
            }
            for (int k = 0; k < replacements.size(); k++) {
                rows[count] = kept.length + k;
                values[count++] = replacements.get(k).row()[j];
            }
            starts[j + 1] = count;
        }
        adopt(kept.length + replacements.size(), starts, Arrays.copyOf(rows, starts[n]));
        Vectors.copy(values, independent.values());
        space.factorize(independent);
    }

    private void adopt(int rowCount, int[] starts, int[] rows) {
        GeneralPattern old = independent.pattern();
        if (old.rows() != rowCount
                || !Arrays.equals(old.columnStarts(), starts)
                || !Arrays.equals(old.rowIndices(), rows)) {
            independent = new GeneralMatrix(GeneralPattern.sparseByColumns(rowCount, old.columns(), starts, rows));
        }
    }

    /** The part of a vector in the null space of A. */
    double[] project(double[] vector) {
        double[] projected = vector.clone();
        space.project(independent, projected);
        return projected;
    }

    /** Sets y so that A'y + residual is least, and overwrites the residual with that sum. */
    void findMultipliers(double[] residual, double[] y) {
        Arrays.fill(y, 0);
        subtractWeights(space.project(independent, residual), y);
        Arrays.setAll(y, i -> rowSizes[i] > Double.MIN_VALUE ? y[i] / rowSizes[i] : 0);
    }
}
