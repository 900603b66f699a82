package org.galahad4j.linear.sls;

import java.util.Arrays;
import java.util.function.Consumer;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Front;
import org.galahad4j.kernel.Kernels;
import org.galahad4j.kernel.Modifications;
import org.galahad4j.kernel.PivotRule;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/** The state of {@link Sls} from one analysis to the next: the matrix, the method, and its factors once they exist. */
final class AnalysedMatrix {
    private final SlsControl control;
    private final SlsInform inform;
    private final SymmetricMatrix matrix;
    private final Factorization method;
    private final double[] work;
    private @Nullable Factors factors;
    private @Nullable CheckedSolve checkedSolve;
    private boolean needsCheck;

    AnalysedMatrix(SymmetricPattern pattern, int @Nullable [] order, SlsControl control, SlsInform inform) {
        this.control = control;
        this.inform = inform;
        inform.outOfRange = pattern.outOfRange();
        inform.duplicates = pattern.duplicates();
        inform.upper = pattern.upper();
        inform.entries = pattern.entries() + inform.outOfRange + inform.duplicates;
        for (int j = 0; j < pattern.order(); j++) {
            inform.missingDiagonals += pattern.hasDiagonal(j) ? 0 : 1;
        }
        method = Analysis.of(pattern, order, control, inform);
        matrix = new SymmetricMatrix(pattern);
        work = new double[pattern.order()];
        describe();
    }

    /** Values that are refused leave no factors, so that a later solve cannot answer for an older matrix. */
    void factorize(Consumer<SymmetricMatrix> setValues) {
        factors = null;
        inform.rank = 0;
        inform.negativeEigenvalues = 0;
        inform.numZero = 0;
        setValues.accept(matrix);
        if (checkedSolve != null) {
            checkedSolve.valuesChanged();
        }
        if (control.generateMatrixFile) {
            new SlsPrinter(control).writeMatrixFile(matrix);
        }
        dropTinyEntries();
        double[] scaling = control.scaling == Scaling.NONE ? null : Equilibration.factors(matrix, control);
        double[] values = scaling == null ? matrix.values() : Equilibration.scaled(matrix, scaling);
        inform.minimumScalingFactor =
                scaling == null ? 1 : Arrays.stream(scaling).min().orElseThrow();
        inform.maximumScalingFactor =
                scaling == null ? 1 : Arrays.stream(scaling).max().orElseThrow();
        PivotRule rule = PivotRules.of(control, inform.solver, matrix.pattern(), values);
        checkLimits();
        if (method instanceof Multifrontal) {
            Kernels.expect((double) inform.flopsElimination);
        }
        Modifications modifications = new Modifications();
        method.factorize(values, rule, modifications);
        describe();
        checkLimits();
        method.pivots().count(inform, rule.mode() != PivotRule.Mode.THRESHOLD);
        inform.staticPivots = modifications.count();
        inform.firstModifiedPivot = modifications.count() == 0 ? 0 : modifications.firstVariable() + 1;
        inform.largestModifiedPivot = modifications.largest();
        needsCheck = rule.mode() == PivotRule.Mode.THRESHOLD || rule.mode() == PivotRule.Mode.NONZERO;
        factors = new Factors(method, scaling, work);
    }

    private void dropTinyEntries() {
        double[] values = matrix.values();
        for (int p = 0; control.zeroTolerance > 0 && p < values.length; p++) {
            values[p] = Math.abs(values[p]) < control.zeroTolerance ? 0 : values[p];
        }
    }

    private void describe() {
        method.describe(inform);
        inform.realSizeDesirable = inform.realSizeFactors + Front.triangle(inform.maxFrontSize);
        inform.realSizeNecessary = inform.realSizeDesirable;
        inform.integerSizeDesirable = inform.integerSizeFactors;
        inform.integerSizeNecessary = inform.integerSizeFactors;
    }

    private void checkLimits() {
        checkLimit(inform.realSizeFactors, control.maxRealFactorSize, Status.REAL_SPACE_LIMIT, "reals");
        checkLimit(inform.integerSizeFactors, control.maxIntegerFactorSize, Status.INTEGER_SPACE_LIMIT, "integers");
        // Refused at once, since finding out by trying could take hours.
        if (inform.realSizeDesirable > Runtime.getRuntime().maxMemory() / Double.BYTES) {
            throw new Failure(Status.ALLOCATION_FAILED, "the factors need " + inform.realSizeDesirable + " reals");
        }
    }

    /** GALAHAD's default is the largest 32-bit integer, by which it means no limit. */
    private static void checkLimit(long needed, long limit, Status status, String what) {
        if (needed > limit && limit != Integer.MAX_VALUE) {
            throw new Failure(status, "the factors need " + needed + " " + what + " but may have " + limit);
        }
    }

    Factors factors() {
        return Require.after("factorization", factors);
    }

    void solve(double[] x) {
        inform.iterativeRefinements = 0;
        inform.backwardError1 = 0;
        inform.alternative = false;
        if (!needsCheck && control.maxIterativeRefinements <= 0) {
            factors().solve(x);
            return;
        }
        if (checkedSolve == null) {
            checkedSolve = new CheckedSolve(matrix);
        }
        checkedSolve.solve(factors(), x, needsCheck, control, inform);
    }
}
