package org.galahad4j.precondition.psls;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.precondition.support.Scales;
import org.galahad4j.precondition.support.TriangularFactor;

/**
 * The pivots of Schnabel and Eskow (SIAM J. Sci. Stat. Comput. 11, 1990), in a fixed order.
 *
 * <p>The first phase is plain Cholesky, until a step would leave a diagonal entry too small. In the second, each pivot
 * is raised to the sum of the absolute values below it, so that no Gershgorin bound of what remains gets worse.
 */
final class SchnabelEskow implements ModifiedCholesky.Rule {
    /** The least pivot of a modified matrix, relative to the largest entry of its row. */
    private static final double TAU = Math.cbrt(Math.ulp(1.0));

    /** A pivot that keeps this share of its diagonal entry is safe, as in the revised algorithm of 1999. */
    private static final double SAFE_SHARE = TAU * TAU;

    private final boolean full;
    private final double[] floors;
    private final double[] changes;
    private boolean firstPhase = true;
    private double lastChange;

    private SchnabelEskow(SymmetricMatrix a, boolean full) {
        this.full = full;
        floors = Scales.largestInRows(a);
        double largest = Vectors.maxNorm(floors);
        double forZeroRows = largest > 0 ? largest : 1;
        Arrays.setAll(floors, j -> Math.max(TAU * (floors[j] > 0 ? floors[j] : forZeroRows), Double.MIN_NORMAL));
        changes = new double[floors.length];
        for (int j = 0; j < floors.length; j++) {
            firstPhase &= a.diagonal(j) > floors[j];
        }
    }

    /** Whether a Cholesky pivot shows no sign that the matrix is singular or indefinite. */
    static boolean isSafe(double pivot, double diagonalEntry) {
        return pivot > SAFE_SHARE * Math.abs(diagonalEntry);
    }

    /** The factors of A plus a diagonal. No change is less than the one before, which costs nothing in norm. */
    static TriangularFactor full(SymmetricMatrix a, ModifiedCholesky cholesky, PslsInform inform) {
        new SchnabelEskow(a, true).modify(cholesky, inform);
        return cholesky.factor();
    }

    /** GALAHAD's band preconditioner: each change is the least possible, and is then added to D a second time. */
    static TriangularFactor band(SymmetricMatrix a, ModifiedCholesky cholesky, PslsInform inform) {
        if (!cholesky.factorize((j, l) -> isSafe(l.pivots()[j], a.diagonal(j)) ? l.pivots()[j] : Double.NaN)) {
            SchnabelEskow rule = new SchnabelEskow(a, false);
            rule.modify(cholesky, inform);
            Vectors.addScaled(1, rule.changes, cholesky.factor().pivots());
        }
        return cholesky.factor();
    }

    private void modify(ModifiedCholesky cholesky, PslsInform inform) {
        if (!cholesky.factorize(this)) {
            throw new Failure(Status.FACTORIZATION_FAILED, "the modified factorization overflowed");
        }
        inform.perturbed = Vectors.maxNorm(changes) > 0;
    }

    @Override
    public double pivot(int j, TriangularFactor factor) {
        double entry = factor.pivots()[j];
        firstPhase = firstPhase && leavesSafeDiagonal(j, factor);
        if (firstPhase) {
            return entry;
        }
        boolean lastPair = full && j == floors.length - 2 && factor.starts()[j] < factor.starts()[j + 1];
        double wanted = lastPair ? pivotOfLastPair(j, factor) : Math.max(sumBelow(j, factor), floors[j]);
        double pivot = Math.max(wanted, entry + lastChange);
        changes[j] = pivot - entry;
        lastChange = full ? changes[j] : 0;
        return pivot;
    }

    private boolean leavesSafeDiagonal(int j, TriangularFactor factor) {
        double[] diagonal = factor.pivots();
        for (int p = factor.starts()[j]; p < factor.starts()[j + 1]; p++) {
            int row = factor.rows()[p];
            double value = factor.values()[p];
            if (!(diagonal[row] - value * (value / diagonal[j]) > floors[row])) {
                return false;
            }
        }
        return true;
    }

    private static double sumBelow(int j, TriangularFactor factor) {
        double sum = 0;
        for (int p = factor.starts()[j]; p < factor.starts()[j + 1]; p++) {
            sum += Math.abs(factor.values()[p]);
        }
        return sum;
    }

    /** The eigenvalues of the last 2 by 2 block are known, and call for less change than its Gershgorin bounds. */
    private double pivotOfLastPair(int j, TriangularFactor factor) {
        double halfDifference = factor.pivots()[j] / 2 - factor.pivots()[j + 1] / 2;
        double halfSpread = Math.hypot(halfDifference, factor.values()[factor.starts()[j]]);
        double leastEigenvalue = Math.max(2 * TAU * halfSpread / (1 - TAU), Math.max(floors[j], floors[j + 1]));
        return halfDifference + halfSpread + leastEigenvalue;
    }
}
