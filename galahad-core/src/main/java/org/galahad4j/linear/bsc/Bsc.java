package org.galahad4j.linear.bsc;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/**
 * Builds the Schur complement S = A D A' of an m by n matrix A and a diagonal D. A null D is the identity.
 *
 * <p>{@link #form} keeps S as a {@link #matrix}. {@link #importProblem} and {@link #formS} hand its entries over
 * without storing them.
 */
public final class Bsc extends Solver<BscControl, BscInform> {
    private @Nullable GeneralMatrix a;
    private boolean hasValues;
    private @Nullable Product product;
    private @Nullable SymmetricMatrix s;

    private Bsc(BscControl control) {
        super(control, new BscInform());
    }

    /** A builder with the default options. */
    public static Bsc initialize() {
        return initialize(new BscControl());
    }

    /** A builder that reads these options. */
    public static Bsc initialize(BscControl control) {
        return new Bsc(Require.present("control", control));
    }

    /** Forms one Schur complement with the default options. */
    public static BscResult schurComplement(GeneralMatrix a, double @Nullable [] d) {
        return schurComplement(a, d, new BscControl());
    }

    /** Forms one Schur complement. */
    public static BscResult schurComplement(GeneralMatrix a, double @Nullable [] d, BscControl control) {
        try (Bsc bsc = initialize(control)) {
            boolean imported =
                    bsc.importProblem(Require.present("A", a).pattern()).isSuccess();
            int entries = imported ? bsc.entries() : 0;
            int length = Product.requireEntries((long) entries + Math.max(0, control.extraSpaceS));
            int[] rows = new int[length];
            int[] columns = new int[length];
            double[] values = new double[length];
            if (imported) {
                bsc.timed("BSC form", () -> {
                    bsc.takeValues(a);
                    bsc.send(d, (first, count, runRows, runColumns, runValues) -> {
                        System.arraycopy(runRows, 0, rows, first, count);
                        System.arraycopy(runColumns, 0, columns, first, count);
                        System.arraycopy(runValues, 0, values, first, count);
                    });
                });
            }
            int[] pointers = imported && control.sAlsoByColumn ? bsc.pointers() : new int[0];
            return new BscResult(bsc.inform.status, entries, rows, columns, values, pointers, bsc.information());
        }
    }

    /**
     * Takes the pattern of A, and counts the entries of S.
     *
     * @return {@link Status#SCHUR_COMPLEMENT_FAILED} if a column is longer than {@link BscControl#maxCol}
     */
    public Status importProblem(GeneralPattern pattern) {
        return timed("BSC import", () -> analyse(Require.present("pattern", pattern)));
    }

    /** The number of entries in the lower triangle of S. */
    public int entries() {
        return product().entries();
    }

    /** The number of the first entry in each column of S, or in each row if A is dense, and then the end. */
    public int[] pointers() {
        return product().lineStarts().clone();
    }

    /** Sends the lower triangle of S to the sink, for values of A in the order of the imported pattern's scheme. */
    public Status formS(double[] aValues, double @Nullable [] d, EntrySink sink) {
        return timed("BSC form", () -> {
            Require.after("import", a).setValues("A_val", aValues);
            hasValues = true;
            send(d, Require.present("sink", sink));
        });
    }

    /** Forms the {@link #matrix}, reading as much of A as {@link BscControl#newA} says is new. */
    @SuppressWarnings("ReferenceEquality") // a pattern never changes, so the same one needs no new analysis
    public Status form(GeneralMatrix matrix, double @Nullable [] d) {
        return timed("BSC form", () -> {
            GeneralPattern pattern = Require.present("A", matrix).pattern();
            boolean newStructure = control.newA == Change.STRUCTURE || control.newA == Change.STRUCTURE_ONLY;
            if (product == null || a == null || (newStructure && a.pattern() != pattern)) {
                analyse(pattern);
            } else if (newStructure) {
                measureColumns(pattern);
            }
            SymmetricMatrix result = s == null ? new SymmetricMatrix(patternOfS()) : s;
            s = result;
            if (control.newA != Change.STRUCTURE_ONLY) {
                if (control.newA != Change.NONE || !hasValues) {
                    takeValues(matrix);
                }
                fill(result, d);
            }
        });
    }

    /** The S of the last {@link #form}. The same object is refilled for as long as the pattern of A stays. */
    public SymmetricMatrix matrix() {
        return Require.after("form", s);
    }

    private Status timed(String step, Runnable body) {
        return run(step, () -> {
            Stopwatch watch = Stopwatch.start();
            try {
                body.run();
            } finally {
                inform.time = watch.seconds();
            }
            new Log(control).print(1, "%s: %d entries in S, %.3f s", step, entries(), inform.time);
            return Status.SUCCESS;
        });
    }

    private void analyse(GeneralPattern pattern) {
        release();
        Require.size("m", pattern.rows(), 1);
        pattern.requireInRange("A");
        a = new GeneralMatrix(pattern);
        measureColumns(pattern);
        Product.requireEntries(inform.maxColA * (inform.maxColA + 1L) / 2);
        product = new Product(pattern, control.spaceCritical);
    }

    private void measureColumns(GeneralPattern pattern) {
        int limit = control.maxCol < 0 ? pattern.rows() : control.maxCol;
        int[] starts = pattern.columnStarts();
        inform.maxColA = 0;
        inform.exceedsMaxCol = 0;
        for (int j = 0; j < pattern.columns(); j++) {
            inform.maxColA = Math.max(inform.maxColA, starts[j + 1] - starts[j]);
            inform.exceedsMaxCol += starts[j + 1] - starts[j] > limit ? 1 : 0;
        }
        new Log(control)
                .print(
                        1,
                        "A is %d by %d; its longest column has %d entries",
                        pattern.rows(),
                        pattern.columns(),
                        inform.maxColA);
        if (inform.exceedsMaxCol > 0) {
            throw new Failure(
                    Status.SCHUR_COMPLEMENT_FAILED,
                    inform.exceedsMaxCol + " columns of A have more than max_col = " + limit + " entries");
        }
    }

    private Product product() {
        return Require.after("import", product);
    }

    private void takeValues(GeneralMatrix matrix) {
        GeneralMatrix own = Require.after("import", a);
        if (!Arrays.equals(own.pattern().columnStarts(), matrix.pattern().columnStarts())
                || !Arrays.equals(own.pattern().rowIndices(), matrix.pattern().rowIndices())) {
            throw new InvalidInputException("the pattern of A has changed, but new_a says that it has not");
        }
        Vectors.copy(Require.finite("A_val", matrix.values(), own.values().length), own.values());
        hasValues = true;
    }

    private void send(double @Nullable [] d, EntrySink sink) {
        GeneralMatrix own = Require.after("import", a);
        product()
                .form(
                        own.values(),
                        d == null ? null : Require.finite("D", d, own.pattern().columns()),
                        sink);
    }

    private SymmetricPattern patternOfS() {
        GeneralPattern pattern = Require.after("import", a).pattern();
        int[] rows = new int[entries()];
        int[] columns = new int[entries()];
        product().form(new double[pattern.entries()], null, (first, count, runRows, runColumns, _) -> {
            System.arraycopy(runRows, 0, rows, first, count);
            System.arraycopy(runColumns, 0, columns, first, count);
        });
        return SymmetricPattern.coordinate(pattern.rows(), rows, columns);
    }

    private void fill(SymmetricMatrix result, double @Nullable [] d) {
        SymmetricPattern pattern = result.pattern();
        double[] values = result.values();
        send(d, (first, count, _, _, runValues) -> {
            for (int k = 0; k < count; k++) {
                values[pattern.slotOf(first + k)] = runValues[k];
            }
        });
    }

    @Override
    protected void release() {
        a = null;
        hasValues = false;
        product = null;
        s = null;
    }
}
