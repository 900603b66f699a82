package org.galahad4j.linear.uls;

import java.util.SplittableRandom;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;

/**
 * Tells an entry of the remaining matrix that is zero but for rounding from one that is merely small.
 *
 * <p>The error in entry (i, j) is relative to the largest term that was subtracted in column j, magnified by row i of
 * the inverse of L and by column j of the inverse of U. Both are estimated by solving for a few random vectors as the
 * elimination goes on.
 */
final class ZeroTest {
    private static final double EPSILON = Math.ulp(1.0);

    /** An entry within this many times its estimated rounding error is zero. */
    private static final int NOISE = 32;

    /** However much errors may have grown, an entry is not zero unless half of its digits have cancelled. */
    private static final double LEAST_CANCELLATION = Math.sqrt(EPSILON);

    /** A pivot within this factor of counting as zero leaves the rank in doubt. */
    private static final double CLOSE_CALL = 1e4;

    /** With fewer, an estimate is far too small far too often. */
    private static final int PROBES = 3;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Scales scales;
    private final double absolute;
    private final double relative;
    private final double[] subtracted;
    private final double[] rowProbes;
    private final double[] columnProbes;
    private long dropped;
    private boolean closeCall;

    ZeroTest(Scales scales, UlsControl control) {
        double tolerance = Require.finite("absolutePivotTolerance", control.absolutePivotTolerance);
        this.scales = scales;
        absolute = tolerance > EPSILON ? tolerance : 0;
        relative = NOISE * Math.clamp(tolerance, 0, EPSILON);
        subtracted = new double[scales.columns().length];
        rowProbes = new double[PROBES * scales.rows().length];
        columnProbes = new double[PROBES * subtracted.length];
    }

    /** Whether an entry may be nothing but rounding error. If the largest of a column is, all such entries are dropped. */
    boolean mayBeZero(int row, int column, double value) {
        double size = Math.abs(value);
        return isPlainlyZero(row, column, size)
                || (size <= LEAST_CANCELLATION * subtracted[column] && size <= relative * error(row, column));
    }

    /**
     * Whether to drop an entry, which is then counted. In a column that is not {@code suspect}, only an entry goes
     * whose loss costs no accuracy.
     */
    boolean drops(int row, int column, double value, boolean suspect) {
        boolean zero = suspect ? mayBeZero(row, column, value) : isPlainlyZero(row, column, Math.abs(value));
        dropped += zero && value != 0 ? 1 : 0;
        return zero;
    }

    private boolean isPlainlyZero(int row, int column, double size) {
        if (!Double.isFinite(size)) {
            throw new Failure(Status.UNSYMMETRIC_FACTORIZATION_FAILED, "the factors overflowed");
        }
        return size <= relative / NOISE * subtracted[column]
                || (absolute > 0 && scales.unscaled(row, column, size) <= absolute);
    }

    long dropped() {
        return dropped;
    }

    private double error(int row, int column) {
        return (1 + meanSize(rowProbes, row)) * (subtracted[column] + meanSize(columnProbes, column));
    }

    private static double meanSize(double[] probes, int line) {
        double sum = 0;
        for (int k = line * PROBES; k < (line + 1) * PROBES; k++) {
            sum += Math.abs(probes[k]);
        }
        return sum / PROBES;
    }

    /** Whether some pivot only narrowly escaped counting as zero. */
    boolean hadCloseCall() {
        return closeCall;
    }

    /** Takes in a pivot, with its column of L. */
    void pivoted(Step step) {
        int row = step.row();
        int column = step.column();
        Line multipliers = step.lower();
        double narrowed = Math.abs(step.pivot()) / CLOSE_CALL;
        closeCall |= narrowed <= LEAST_CANCELLATION * subtracted[column] && narrowed <= relative * error(row, column);
        for (int k = 0; k < PROBES; k++) {
            rowProbes[row * PROBES + k] += random.nextDouble(-2, 2);
            columnProbes[column * PROBES + k] += random.nextDouble(-2, 2) * subtracted[column];
        }
        for (int p = 0; p < multipliers.size; p++) {
            subtract(rowProbes, multipliers.values[p], row, multipliers.indices[p]);
        }
    }

    /** Takes in that a step's column of L, times {@code entry} of its row of U, was subtracted from a column. */
    void updated(int column, Step step, double entry) {
        if (step.lower().size > 0) {
            subtracted[column] = Math.max(subtracted[column], Math.abs(entry) * step.growth());
        }
        subtract(columnProbes, entry / step.pivot(), step.column(), column);
    }

    private static void subtract(double[] probes, double factor, int source, int target) {
        for (int k = 0; k < PROBES; k++) {
            // Bounded, since a long chain of large multipliers would overflow.
            double sum = probes[target * PROBES + k] - factor * probes[source * PROBES + k];
            probes[target * PROBES + k] = Math.abs(sum) < Float.MAX_VALUE ? sum : Float.MAX_VALUE;
        }
    }
}
