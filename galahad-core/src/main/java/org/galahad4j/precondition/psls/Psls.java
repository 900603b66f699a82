package org.galahad4j.precondition.psls;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.precondition.support.TriangularFactor;
import org.jspecify.annotations.Nullable;

/**
 * Builds a positive-definite preconditioner P for a symmetric A, definite or not, or for some of its rows and columns.
 *
 * <p>Vectors always have the order of A, and P acts as the identity on the rows that are not in use. Rows are 0-based.
 */
public final class Psls extends Solver<PslsControl, PslsInform> {
    private @Nullable ImportedMatrix imported;
    private double[] work = new double[0];

    private Psls(PslsControl control) {
        super(control, new PslsInform());
    }

    /** A builder with the default options. */
    public static Psls initialize() {
        return initialize(new PslsControl());
    }

    /** A builder that reads these options. */
    public static Psls initialize(PslsControl control) {
        return new Psls(Require.present("control", control));
    }

    /** Makes one preconditioner of this kind, with the other options at their defaults. */
    public static PslsResult preconditioner(SymmetricMatrix a, Preconditioner kind) {
        PslsControl control = new PslsControl();
        control.preconditioner = Require.present("kind", kind);
        return preconditioner(a, control);
    }

    /** Makes one preconditioner. */
    public static PslsResult preconditioner(SymmetricMatrix a, PslsControl control) {
        try (Psls psls = initialize(control)) {
            Status status = psls.formPreconditioner(a);
            ImportedMatrix formed = psls.imported;
            int n = a.order();
            return new PslsResult(
                    status,
                    (vector, result) -> {
                        Vectors.copy(Require.length("vector", vector, n), Require.length("result", result, n));
                        Require.after("form", formed).factors().solve(result);
                    },
                    psls.information());
        }
    }

    /** Takes the pattern of A. Entries that lie outside the matrix are counted and ignored. */
    public Status importProblem(SymmetricPattern pattern) {
        return timed("PSLS import", () -> start(pattern));
    }

    private void start(SymmetricPattern pattern) {
        release();
        inform = new PslsInform();
        imported = new ImportedMatrix(Require.present("pattern", pattern), control, inform);
    }

    /** Makes P from these values, given in the order of the imported pattern's scheme. */
    public Status formPreconditioner(double[] values) {
        return timed(
                "PSLS form", () -> assemble(own -> own.setValues("val", values)).form(null));
    }

    /** Makes P from a matrix, which is copied. Its pattern is imported unless it is the one in use. */
    public Status formPreconditioner(SymmetricMatrix a) {
        return timed("PSLS form", () -> {
            if (!isImported(Require.present("A", a).pattern())) {
                if (imported != null && !control.newStructure) {
                    imported.discardFactors();
                    throw new InvalidInputException("the pattern of A has changed, but new_structure is false");
                }
                start(a.pattern());
            }
            assemble(own -> Vectors.copy(Require.finite("values", a.values(), own.values().length), own.values()))
                    .form(null);
        });
    }

    private boolean isImported(SymmetricPattern pattern) {
        return imported != null
                && Arrays.equals(
                        pattern.columnStarts(), imported.matrix.pattern().columnStarts())
                && Arrays.equals(pattern.rowIndices(), imported.matrix.pattern().rowIndices());
    }

    /** As {@link #formPreconditioner(double[])}, for the distinct rows and columns in {@code subset}. */
    public Status formSubsetPreconditioner(double[] values, int[] subset) {
        return timed("PSLS form", () -> {
            ImportedMatrix problem = assemble(own -> own.setValues("val", values));
            requireDistinct(requireRows("sub", subset));
            problem.form(subset.clone());
        });
    }

    /**
     * Removes rows and columns from P. Rows that are not in use are passed over. Once more than {@link
     * PslsControl#maxCol} have gone since the last factorization, P is made anew from what remains of A.
     *
     * @param values the values of A for that case, or null to use those of the last factorization
     */
    public Status updatePreconditioner(double @Nullable [] values, int[] rows) {
        return timed("PSLS update", () -> {
            ImportedMatrix problem = Require.after("import", imported);
            if (values != null) {
                Require.finite("val", values, problem.matrix.pattern().valueCount());
            }
            if (!problem.removeByUpdate(requireRows("del", rows))) {
                if (values != null) {
                    assemble(own -> own.setValues("val", values));
                }
                problem.form(problem.remainingRows());
            }
        });
    }

    /** Overwrites the right-hand side {@code x} with the solution of P y = x. */
    public Status applyPreconditioner(double[] x) {
        return timed("PSLS apply", () -> {
            Stopwatch watch = Stopwatch.start();
            Removal factors = factors();
            Require.finite("sol", x, order());
            double[] b = control.getNormResidual ? x.clone() : null;
            factors.solve(x);
            TriangularFactor.requireFiniteSolution(x);
            if (b != null) {
                multiply(x, work());
                Vectors.addScaled(-1, work, b);
                inform.normResidual = Vectors.maxNorm(b);
            }
            inform.time.solve += watch.seconds();
        });
    }

    /** Overwrites {@code result}, which may be {@code vector}, with the product of P and {@code vector}. It is not finite after an overflow. */
    public void multiply(double[] vector, double[] result) {
        Removal factors = factors();
        Vectors.copy(Require.finite("vector", vector, order()), Require.length("result", result, order()));
        try {
            factors.multiply(result);
        } catch (Failure overflow) {
            Arrays.fill(result, Double.NaN);
        }
    }

    /** The square root of v' P v. */
    public double norm(double[] v) {
        multiply(v, work());
        return Math.sqrt(Math.abs(Vectors.dot(v, work)));
    }

    private Status timed(String step, Runnable body) {
        return run(step, () -> {
            Stopwatch watch = Stopwatch.start();
            try {
                body.run();
            } finally {
                inform.time.total += watch.seconds();
            }
            return Status.SUCCESS;
        });
    }

    private ImportedMatrix assemble(Consumer<SymmetricMatrix> setValues) {
        Stopwatch watch = Stopwatch.start();
        ImportedMatrix problem = Require.after("import", imported);
        problem.discardFactors();
        setValues.accept(problem.matrix);
        inform.time.assemble += watch.seconds();
        return problem;
    }

    private int[] requireRows(String name, int[] rows) {
        for (int k = 0; k < Require.present(name, rows).length; k++) {
            if (rows[k] < 0 || rows[k] >= order()) {
                throw new InvalidInputException(name + "[" + k + "] is not one of the " + order() + " rows");
            }
        }
        return rows;
    }

    private static void requireDistinct(int[] subset) {
        BitSet seen = new BitSet();
        for (int k = 0; k < subset.length; k++) {
            if (seen.get(subset[k])) {
                throw new InvalidInputException("sub[" + k + "] repeats an earlier row");
            }
            seen.set(subset[k]);
        }
    }

    private Removal factors() {
        return Require.after("import", imported).factors();
    }

    private int order() {
        return Require.after("import", imported).matrix.order();
    }

    private double[] work() {
        if (work.length != order()) {
            work = new double[order()];
        }
        return work;
    }

    @Override
    protected void release() {
        imported = null;
        work = new double[0];
    }
}
