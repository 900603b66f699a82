package org.galahad4j.precondition.miqr;

import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.precondition.support.TriangularFactor;
import org.jspecify.annotations.Nullable;

/**
 * Finds a sparse R for which A is near Q R with an orthonormal Q, to precondition least-squares problems.
 *
 * <p>R is a triangle with its columns permuted, and is invertible whatever the rank of A.
 */
public final class Miqr extends Solver<MiqrControl, MiqrInform> {
    private @Nullable GeneralPattern pattern;
    private @Nullable PermutedFactor factor;

    private Miqr(MiqrControl control) {
        super(control, new MiqrInform());
    }

    /** A factorizer with the default options. */
    public static Miqr initialize() {
        return initialize(new MiqrControl());
    }

    /** A factorizer that reads these options. */
    public static Miqr initialize(MiqrControl control) {
        return new Miqr(Require.present("control", control));
    }

    /** Makes one preconditioner with the default options. */
    public static MiqrResult preconditioner(GeneralMatrix a) {
        return preconditioner(a, new MiqrControl());
    }

    /** Makes one preconditioner. */
    public static MiqrResult preconditioner(GeneralMatrix a, MiqrControl control) {
        try (Miqr miqr = initialize(control)) {
            Status status = miqr.form(a);
            return new MiqrResult(status, inverse(miqr.factor, false), inverse(miqr.factor, true), miqr.information());
        }
    }

    private static LinearOperator inverse(@Nullable PermutedFactor made, boolean transposed) {
        return (vector, result) -> {
            PermutedFactor r = Require.after("form", made);
            int n = r.order().length;
            Vectors.copy(Require.length("vector", vector, n), Require.length("result", result, n));
            r.solve(result, transposed);
        };
    }

    /** Takes the pattern of A. */
    public Status importProblem(GeneralPattern newPattern) {
        return run("MIQR import", () -> {
            release();
            pattern = checked(Require.present("pattern", newPattern));
            return Status.SUCCESS;
        });
    }

    /** Computes R for these values, given in the order of the imported pattern's scheme. */
    public Status form(double[] values) {
        return run("MIQR form", () -> {
            factor = null;
            GeneralMatrix a = new GeneralMatrix(Require.after("import", pattern));
            a.setValues("A_val", values);
            return factorize(a);
        });
    }

    /** Imports a matrix and computes its R. */
    public Status form(GeneralMatrix a) {
        return run("MIQR form", () -> {
            release();
            pattern = checked(Require.present("A", a).pattern());
            Require.finite("values", a.values(), pattern.entries());
            return factorize(a);
        });
    }

    private static GeneralPattern checked(GeneralPattern pattern) {
        Require.size("m", pattern.rows(), 1);
        Require.size("n", pattern.columns(), 1);
        pattern.requireInRange("A");
        return pattern;
    }

    private Status factorize(GeneralMatrix a) {
        checkControls();
        Stopwatch watch = Stopwatch.start();
        inform.entriesInFactors = 0;
        inform.drop = 0;
        inform.zeroDiagonals = 0;
        inform.levels = 0;
        try {
            factor = new MultilevelQr(control.transpose ? a.transpose() : a, control, inform).factorize();
        } finally {
            inform.time.form += watch.seconds();
            inform.time.total = inform.time.form + inform.time.apply;
        }
        inform.entriesInFactors = factor.factor().entries();
        new Log(control)
                .print(
                        1,
                        "R has %d entries; %d were dropped, and %d diagonal entries count as zero",
                        inform.entriesInFactors,
                        inform.drop,
                        inform.zeroDiagonals);
        return Status.SUCCESS;
    }

    private void checkControls() {
        Require.finite("smallest_diag", control.smallestDiag);
        Require.finite("tol_level", control.tolLevel);
        Require.finite("tol_orthogonal", control.tolOrthogonal);
        Require.finite("tol_orthogonal_increase", control.tolOrthogonalIncrease);
        Require.finite("tol_drop", control.tolDrop);
        Require.atLeast("average_max_fill", control.averageMaxFill, 0);
        Require.atLeast("average_max_fill_q", control.averageMaxFillQ, 0);
    }

    /** The order of R: the number of columns of A, or of its rows if the transpose was factorized. */
    public int order() {
        return Require.after("form", factor).order().length;
    }

    /** Overwrites {@code x} with the solution of R y = x, or of R' y = x if {@code transposed}. */
    public Status apply(double[] x, boolean transposed) {
        return run("MIQR apply", () -> {
            Stopwatch watch = Stopwatch.start();
            Require.after("form", factor).solve(Require.finite("sol", x, order()), transposed);
            inform.time.apply += watch.seconds();
            inform.time.total = inform.time.form + inform.time.apply;
            TriangularFactor.requireFiniteSolution(x);
            return Status.SUCCESS;
        });
    }

    @Override
    protected void release() {
        pattern = null;
        factor = null;
    }
}
