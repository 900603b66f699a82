package org.galahad4j.precondition.icfs;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.IndexBase;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.precondition.support.DropRule;
import org.galahad4j.precondition.support.IncompleteCholesky;
import org.galahad4j.precondition.support.Scales;
import org.galahad4j.precondition.support.ShiftRule;
import org.galahad4j.precondition.support.TriangularFactor;
import org.jspecify.annotations.Nullable;

/** Approximates any symmetric A by L L', with a sparse lower triangle L whose size is fixed in advance. */
public final class Icfs extends Solver<IcfsControl, IcfsInform> {
    private @Nullable TriangularFactor factor;

    private Icfs(IcfsControl control) {
        super(control, new IcfsInform());
    }

    /** A factorizer with the default options. */
    public static Icfs initialize() {
        return initialize(new IcfsControl());
    }

    /** A factorizer that reads these options. */
    public static Icfs initialize(IcfsControl control) {
        return new Icfs(Require.present("control", control));
    }

    /** Makes one preconditioner with the default options. */
    public static IcfsResult preconditioner(SymmetricMatrix a) {
        return preconditioner(a, new IcfsControl());
    }

    /** Makes one preconditioner. */
    public static IcfsResult preconditioner(SymmetricMatrix a, IcfsControl control) {
        try (Icfs icfs = initialize(control)) {
            Status status = icfs.factorizeMatrix(a);
            TriangularFactor made = icfs.factor;
            return new IcfsResult(
                    status,
                    (vector, result) -> {
                        TriangularFactor l = Require.after("factorization", made);
                        Vectors.copy(
                                Require.length("vector", vector, l.order()),
                                Require.length("result", result, l.order()));
                        l.solve(result);
                    },
                    icfs.information());
        }
    }

    /** Computes L. */
    public Status factorizeMatrix(SymmetricMatrix a) {
        return run("ICFS factorize", () -> {
            factor = null;
            Require.present("A", a).pattern().requireInRange("A");
            Require.finite("values", a.values(), a.pattern().entries());
            return factorize(a);
        });
    }

    /** Computes L for the matrix with this diagonal, and with this strict lower triangle stored by columns. */
    public Status factorizeMatrix(int[] pointers, int[] rows, double[] diagonal, double[] values, IndexBase base) {
        return run("ICFS factorize", () -> {
            factor = null;
            return factorize(assemble(pointers, rows, diagonal, values, Require.present("base", base)));
        });
    }

    private static SymmetricMatrix assemble(
            int[] pointers, int[] rows, double[] diagonal, double[] values, IndexBase base) {
        int n = Require.size("n", Require.present("diag", diagonal).length, 1);
        int count = Pattern.entriesPointedAt(n, pointers, base);
        Require.finite("diag", diagonal, n);
        Require.finite("val", values, count);
        if (Require.present("row", rows).length != count) {
            throw new InvalidInputException("row has " + rows.length + " entries but needs " + count);
        }
        int[] allPointers = new int[n + 1];
        int[] allRows = new int[Require.size("the number of entries", (long) count + n, 0)];
        double[] allValues = new double[allRows.length];
        for (int j = 0; j < n; j++) {
            int from = pointers[j] - base.first();
            allPointers[j] = pointers[j] + j;
            allRows[from + j] = j + base.first();
            allValues[from + j] = diagonal[j];
            System.arraycopy(rows, from, allRows, from + j + 1, pointers[j + 1] - pointers[j]);
            System.arraycopy(values, from, allValues, from + j + 1, pointers[j + 1] - pointers[j]);
        }
        allPointers[n] = pointers[n] + n;
        SymmetricPattern pattern = SymmetricPattern.sparseByColumns(n, allPointers, allRows, base);
        pattern.requireInRange("A");
        return pattern.withValues(allValues);
    }

    private Status factorize(SymmetricMatrix a) {
        Stopwatch watch = Stopwatch.start();
        ShiftRule shifts = ShiftRule.doubling(Require.finite("shift", control.shift));
        IncompleteCholesky cholesky = new IncompleteCholesky(a);
        cholesky.factorize(Scales.byNorms(a), DropRule.largest(control.icfsVectors), shifts, new Log(control));
        if (control.spaceCritical) {
            cholesky.trim();
        }
        factor = cholesky.factor();
        inform.shift = cholesky.shift();
        inform.entriesInFactors = factor.entries();
        inform.time.factorize += watch.seconds();
        inform.time.total = inform.time.factorize + inform.time.solve;
        return Status.SUCCESS;
    }

    /** Overwrites {@code x} with the solution of L y = x, or of L' y = x if {@code transposed}. */
    public Status solveSystem(double[] x, boolean transposed) {
        return run("ICFS solve", () -> {
            Stopwatch watch = Stopwatch.start();
            TriangularFactor l = Require.after("factorization", factor);
            l.solveRoot(Require.finite("sol", x, l.order()), transposed);
            inform.time.solve += watch.seconds();
            inform.time.total = inform.time.factorize + inform.time.solve;
            TriangularFactor.requireFiniteSolution(x);
            return Status.SUCCESS;
        });
    }

    @Override
    protected void release() {
        factor = null;
    }
}
