package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.linear.sls.BlockDiagonal;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/**
 * The constraints Ax = 0, as independent rows whose largest entries are one. Factors of [αI A'; A 0] reveal the
 * dependent rows, and split a vector between the null space of A and the span of its rows.
 */
final class Constraints {
    /** With α = 1 a pivot is the squared distance of a row from the others, which rounding blurs below this. */
    private static final double DOUBTFUL_PIVOT = 1e-10;

    /** The α that decides doubtful cases. It makes the factorization pivot on A, which is accurate but fills in. */
    private static final double SMALL_WEIGHT = 0x1p-20;

    /** With that α, the pivot of a row that lies within 1e-12 of the span of the others. */
    private static final double DEPENDENT_PIVOT = 1e-24 / SMALL_WEIGHT;

    private final GeneralPattern given;
    private final int n;
    private final Sls sls = Sls.initialize();
    private final double[] rowSizes;
    private int[] kept = {};
    private GeneralMatrix independent;
    private @Nullable SymmetricPattern augmented;

    Constraints(GeneralPattern given) {
        this.given = given;
        n = given.columns();
        rowSizes = new double[given.rows()];
        independent = new GeneralMatrix(GeneralPattern.dense(0, n));
    }

    /** The rows that are kept, scaled. Its pattern is the same object for as long as the same rows are kept. */
    GeneralMatrix independent() {
        return independent;
    }

    int rank() {
        return kept.length;
    }

    void setValues(GeneralMatrix a) {
        Arrays.fill(rowSizes, 0);
        int[] rows = given.rowIndices();
        for (int p = 0; p < rows.length; p++) {
            rowSizes[rows[p]] = Math.max(rowSizes[rows[p]], Math.abs(a.values()[p]));
        }
        keep(a, IntStream.range(0, given.rows()).filter(i -> rowSizes[i] > 0).toArray());
        int[] sound = factorize(1, DOUBTFUL_PIVOT);
        if (sound.length < kept.length) {
            sound = factorize(SMALL_WEIGHT, DEPENDENT_PIVOT);
        }
        while (sound.length < kept.length) {
            keep(a, sound);
            sound = factorize(SMALL_WEIGHT, DEPENDENT_PIVOT);
        }
    }

    private void keep(GeneralMatrix a, int[] wanted) {
        int[] places = new int[given.rows()];
        Arrays.fill(places, -1);
        for (int k = 0; k < wanted.length; k++) {
            places[wanted[k]] = k;
        }
        int[] starts = new int[n + 1];
        int[] rows = new int[given.entries()];
        double[] values = new double[given.entries()];
        for (int j = 0, count = 0; j < n; j++) {
            for (int p = given.columnStarts()[j]; p < given.columnStarts()[j + 1]; p++) {
                int row = given.rowIndices()[p];
                if (places[row] >= 0) {
                    rows[count] = places[row];
                    values[count++] = a.values()[p] / rowSizes[row];
                }
            }
            starts[j + 1] = count;
        }
        if (!Arrays.equals(wanted, kept)) {
            augmented = null;
            independent = new GeneralMatrix(GeneralPattern.sparseByColumns(wanted.length, n, starts, rows));
            kept = wanted;
        }
        System.arraycopy(values, 0, independent.values(), 0, starts[n]);
    }

    /** Returns those of the kept rows whose pivots exceed {@code least}. */
    private int[] factorize(double weight, double least) {
        GeneralPattern pattern = independent.pattern();
        if (augmented == null) {
            SymmetricPattern joined = new Triplets((long) n + pattern.entries())
                    .addDiagonal(n)
                    .add(pattern, n)
                    .toPattern(n + rank());
            Failure.unlessSuccess(sls.analyseMatrix(joined), Status.ANALYSIS_FAILED, "analysing A");
            augmented = joined;
        }
        double[] values = new double[n + pattern.entries()];
        Arrays.fill(values, 0, n, weight);
        System.arraycopy(independent.values(), 0, values, n, pattern.entries());
        Failure.unlessSuccess(sls.factorizeMatrix(values), Status.FACTORIZATION_FAILED, "factorizing A");
        BlockDiagonal pivots = sls.blockDiagonal();
        return IntStream.range(n, n + rank())
                .filter(k -> pivots.partners()[k] != k || Math.abs(pivots.diagonal()[k]) > least)
                .map(k -> kept[k - n])
                .toArray();
    }

    /** The part of a vector in the null space of A. */
    double[] project(double[] vector) {
        double[] projected = vector.clone();
        independent.addTransposeProduct(-1, coefficients(vector), projected);
        return projected;
    }

    /** Sets y so that A'y + residual is least. A dependent row gets zero. */
    void findMultipliers(double[] residual, double[] y) {
        double[] coefficients = coefficients(residual);
        Arrays.fill(y, 0);
        for (int k = 0; k < kept.length; k++) {
            y[kept[k]] = -coefficients[k] / rowSizes[kept[k]];
        }
    }

    private double[] coefficients(double[] vector) {
        double[] solution = Arrays.copyOf(vector, n + rank());
        Failure.unlessSuccess(sls.solveSystem(solution), Status.ILL_CONDITIONED, "projecting on the rows of A");
        return Arrays.copyOfRange(solution, n, solution.length);
    }
}
