package org.galahad4j.linear.uls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralMatrix;

/** The factors L and U of a scaled matrix. Its pivot rows and columns meet in a nonsingular block, the basis. */
final class LuFactors {
    private final List<Step> steps = new ArrayList<>();
    private final Scales scales;
    private final long entryLimit;
    private final double[] byRows;
    private final double[] byColumns;
    private final long dropped;
    private final boolean rankInDoubt;
    private long entries;

    LuFactors(GeneralMatrix matrix, Pivoting pivoting, double threshold, UlsControl control, UlsInform inform) {
        int m = matrix.pattern().rows();
        int n = matrix.pattern().columns();
        double density = Require.finite("switchToFullCodeDensity", control.switchToFullCodeDensity);
        entryLimit = control.maxFactorSize == Integer.MAX_VALUE ? Long.MAX_VALUE : control.maxFactorSize;
        scales = Scales.of(matrix);
        byRows = new double[m];
        byColumns = new double[n];

        ZeroTest zeroTest = new ZeroTest(scales, control);
        ActiveMatrix active = new ActiveMatrix(matrix, scales, zeroTest);
        PivotSearch search = new PivotSearch(active, n, pivoting, threshold, control.pivotSearchLimit);
        while (!active.isFullerThan(density) && search.find()) {
            add(search.eliminate());
        }
        new DenseRemainder(active, m, n, zeroTest, pivoting, threshold).eliminate(this::add);

        inform.pivotControl = pivoting;
        dropped = zeroTest.dropped();
        rankInDoubt = zeroTest.hadCloseCall();
        describe(inform);
    }

    private void add(Step step) {
        steps.add(step);
        entries += 1L + step.lower().size + step.upper().size;
        if (entries > entryLimit) {
            throw new Failure(Status.REAL_SPACE_LIMIT, "the factors need more than " + entryLimit + " entries");
        }
    }

    private void describe(UlsInform inform) {
        inform.rank = steps.size();
        inform.entriesInFactors = entries;
        inform.workspaceFactors = 2 * entries + steps.size();
        inform.smallestPivot = steps.stream()
                .mapToDouble(step -> Math.abs(scales.unscaled(step.row(), step.column(), step.pivot())))
                .min()
                .orElse(0);
    }

    int[] pivots(ToIntFunction<Step> index) {
        return steps.stream().mapToInt(index).toArray();
    }

    /** Solves the pivot rows of A x = b, with zeros in x outside the pivot columns. b and x may be one array. */
    void solve(double[] b, double[] x) {
        multiply(scales.rows(), b, byRows);
        for (Step step : steps) {
            step.lower().subtractFrom(byRows, byRows[step.row()]);
        }
        Arrays.fill(byColumns, 0);
        for (Step step : steps.reversed()) {
            byColumns[step.column()] = (byRows[step.row()] - step.upper().dot(byColumns)) / step.pivot();
        }
        multiply(scales.columns(), byColumns, x);
    }

    /** The same for the transpose. */
    void solveTransposed(double[] b, double[] x) {
        multiply(scales.columns(), b, byColumns);
        Arrays.fill(byRows, 0);
        for (Step step : steps) {
            byRows[step.row()] = byColumns[step.column()] / step.pivot();
            step.upper().subtractFrom(byColumns, byRows[step.row()]);
        }
        for (Step step : steps.reversed()) {
            byRows[step.row()] -= step.lower().dot(byRows);
        }
        multiply(scales.rows(), byRows, x);
    }

    private static void multiply(double[] factors, double[] vector, double[] result) {
        for (int i = 0; i < factors.length; i++) {
            result[i] = factors[i] * vector[i];
        }
    }

    boolean isRankInDoubt() {
        return rankInDoubt;
    }

    long dropped() {
        return dropped;
    }

    Scales scales() {
        return scales;
    }
}
