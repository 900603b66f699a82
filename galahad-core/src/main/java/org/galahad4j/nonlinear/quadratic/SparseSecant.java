package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.support.Log;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.secant.ShaControl;
import org.galahad4j.nonlinear.secant.ShaInform;

/**
 * A matrix on the Hessian's pattern, each row of which is fitted to the secant equations of the last few steps.
 *
 * <p>A minimizer's steps are nearly parallel and its Hessian changes, so an exact fit is wild. A row therefore changes
 * as little as it can, and trusts an equation less the older it is.
 */
final class SparseSecant implements Secant {
    /** The variance allowed to the newest equation, and how it grows with each step of age. */
    private static final double NEWEST_VARIANCE = 1e-6;

    private static final double AGEING = 1e-3;

    /** A row learns nothing from a unit step that moves its unknowns by less than this. */
    private static final double LEAST_SLACK = 1e-8;

    /** Corrections towards the newest equation. More gain little on the standard problems. */
    private static final int SWEEPS = 5;

    final SymmetricMatrix matrix;

    private final RowSchedule rows;
    private final SecantPairs pairs;
    private final ShaControl control;
    private final ShaInform inform;
    private final int extra;

    /** The values before the update in progress. */
    private final double[] before;

    private final double[] product;

    SparseSecant(SymmetricPattern pattern, int maxDxg, ShaControl control, ShaInform inform) {
        this.control = control;
        this.inform = inform;
        matrix = Patterns.scaledIdentity(pattern, 1);
        rows = new RowSchedule(pattern, control);
        product = new double[pattern.order()];
        before = new double[pattern.entries()];
        for (int row = 0; row < pattern.order(); row++) {
            inform.maxDegree = Math.max(inform.maxDegree, rows.degree(row));
            inform.maxReducedDegree = Math.max(inform.maxReducedDegree, rows.unknowns(row));
        }
        extra = Math.clamp(control.extraDifferences, 0, Integer.MAX_VALUE - inform.maxReducedDegree);
        inform.differencesNeeded = inform.maxReducedDegree + extra;
        inform.approximationAlgorithmUsed = control.approximationAlgorithm.code();
        pairs = new SecantPairs(Math.min(inform.differencesNeeded, maxDxg));
    }

    @Override
    public void update(double[] s, double[] y) {
        double[] values = matrix.values();
        if (pairs.size() == 0 && SecantFormula.curvesUp(s, y, 0)) {
            Vectors.scale(Vectors.norm(y) / Vectors.norm(s), values, values);
        }
        pairs.add(s, y);
        Vectors.copy(values, before);
        inform.maxOffDiagonalDifference = 0;
        for (int row : rows.order) {
            store(row, fit(row));
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            approachNewestEquation();
        }
        if (!Double.isFinite(Vectors.maxNorm(values))) {
            Vectors.copy(before, values);
        }
        new Log(control)
                .print(
                        1,
                        "fitted to %d steps; estimates differ by up to %.2e",
                        pairs.size(),
                        inform.maxOffDiagonalDifference);
    }

    /**
     * The least change that satisfies the row's equations, found by orthogonalising them. Its first entries are for the
     * row's unknowns, and the others are a slack for each equation.
     */
    private double[] fit(int row) {
        int count = rows.unknowns(row);
        int equations = Math.min(count + extra, pairs.size());
        double[] change = new double[count + equations];
        double[][] basis = new double[equations][change.length];
        for (int age = 0; age < equations; age++) {
            double[] normal = basis[age];
            double residual = equation(row, age, count, normal) - Vectors.dot(normal, change);
            for (int earlier = 0; earlier < age; earlier++) {
                Vectors.addScaled(-Vectors.dot(basis[earlier], normal), basis[earlier], normal);
            }
            double norm = Vectors.norm(normal);
            Vectors.scale(1 / norm, normal, normal);
            Vectors.addScaled(residual / norm, normal, change);
        }
        return change;
    }

    /**
     * Fills in the coefficients of one secant equation, and returns its residual before the change. The errors of known
     * entries widen its slack; otherwise they would grow from row to row.
     */
    private double equation(int row, int age, int unknowns, double[] coefficients) {
        double variance = 0;
        int known = rows.degree(row) - unknowns;
        double[] s = pairs.s(age);
        double residual = pairs.y(age)[row];
        for (int entry = rows.starts[row], k = 0; entry < rows.starts[row + 1]; entry++) {
            boolean unknown = rows.isUnknown(row, entry);
            double move = s[rows.columns[entry]];
            residual -= (unknown ? before : matrix.values())[rows.slots[entry]] * move;
            variance += (unknown ? NEWEST_VARIANCE + AGEING * age * age : 1.0 / known) * move * move;
            if (unknown) {
                coefficients[k++] = move;
            }
        }
        coefficients[unknowns + age] = Math.sqrt(variance) + LEAST_SLACK;
        return residual;
    }

    private void store(int row, double[] change) {
        double[] values = matrix.values();
        for (int entry = rows.starts[row], k = 0; entry < rows.starts[row + 1]; entry++) {
            if (!rows.isUnknown(row, entry)) {
                continue;
            }
            int slot = rows.slots[entry];
            int column = rows.columns[entry];
            double estimate = before[slot] + change[k++];
            if (column >= row || rows.round[column] > rows.round[row]) {
                values[slot] = estimate;
            } else {
                inform.maxOffDiagonalDifference =
                        Math.max(inform.maxOffDiagonalDifference, Math.abs(estimate - values[slot]));
                values[slot] = control.averageOffDiagonals ? (estimate + values[slot]) / 2 : values[slot];
            }
        }
    }

    /** Symmetry spoils the rows' fits. Each row now takes its least correction, and shares it with its mirror image. */
    private void approachNewestEquation() {
        double[] s = pairs.s(0);
        matrix.multiply(s, product);
        for (int row = 0; row < s.length; row++) {
            double squares = LEAST_SLACK * LEAST_SLACK;
            for (int entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
                squares += s[rows.columns[entry]] * s[rows.columns[entry]];
            }
            double factor = (pairs.y(0)[row] - product[row]) / squares;
            for (int entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
                int column = rows.columns[entry];
                matrix.values()[rows.slots[entry]] += (column == row ? 1 : 0.5) * factor * s[column];
            }
        }
    }

    @Override
    public void multiply(double[] vector, double[] result) {
        matrix.multiply(vector, result);
    }
}
