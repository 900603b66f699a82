package org.galahad4j.precondition.psls;

import java.util.Arrays;
import java.util.BitSet;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.ordering.Permutations;
import org.jspecify.annotations.Nullable;

/** The state of {@link Psls} from one import to the next: the values, the rows in use, the analysis and the factors. */
final class ImportedMatrix {
    final SymmetricMatrix matrix;

    private final PslsControl control;
    private final PslsInform inform;
    private final Recipe recipe;
    private final BitSet removed = new BitSet();
    private int @Nullable [] subset;
    private @Nullable Object analysedFor;
    private @Nullable Method method;
    private @Nullable Removal factors;

    ImportedMatrix(SymmetricPattern pattern, PslsControl control, PslsInform inform) {
        this.control = control;
        this.inform = inform;
        matrix = new SymmetricMatrix(pattern);
        recipe = new Recipe(control, inform);
        inform.outOfRange = pattern.outOfRange();
        inform.duplicates = pattern.duplicates();
        inform.upper = pattern.upper();
        for (int j = 0; j < pattern.order(); j++) {
            inform.missingDiagonals += pattern.hasDiagonal(j) ? 0 : 1;
        }
    }

    Removal factors() {
        return Require.after("form", factors);
    }

    /** After this, nothing can be applied that belongs to older values. */
    void discardFactors() {
        factors = null;
    }

    /** Makes P from the present values, for these rows or, if they are null, for all. */
    void form(int @Nullable [] rows) {
        discardFactors();
        Stopwatch analysis = Stopwatch.start();
        Method analysed = analyse(rows);
        inform.time.analyse += analysis.seconds();
        Stopwatch factorization = Stopwatch.start();
        inform.neg1 = 0;
        inform.neg2 = 0;
        inform.perturbed = false;
        inform.fillInRatio = 1;
        inform.factorizationInteger = 0;
        inform.factorizationReal = 0;
        analysed.factorize();
        inform.time.factorize += factorization.seconds();
        removed.clear();
        factors = new Removal(analysed, matrix.order());
        new Log(control)
                .print(
                        1,
                        "preconditioner %d (%s) of order %d: %s, %d reals in the factors, %.3f s",
                        inform.preconditioner.code(),
                        inform.preconditioner,
                        rows == null ? matrix.order() : rows.length,
                        inform.perturbed ? "made definite" : "definite as it is",
                        inform.factorizationReal,
                        analysis.seconds());
    }

    private Method analyse(int @Nullable [] rows) {
        Object key = recipe.key();
        if (method == null || !key.equals(analysedFor) || !Arrays.equals(rows, subset)) {
            method = null;
            subset = rows;
            analysedFor = key;
            if (rows == null) {
                method = recipe.methodFor(matrix);
            } else if (rows.length == 0) {
                method = new DiagonalMethod(0, _ -> 1);
            } else {
                method = Selection.of(matrix, rows, recipe::methodFor);
            }
        }
        return method;
    }

    /** Removes rows, and returns false if that is left to a new factorization of {@link #remainingRows}. */
    boolean removeByUpdate(int[] rows) {
        Removal removal = factors();
        BitSet leaving = new BitSet();
        Arrays.stream(rows).forEach(leaving::set);
        leaving.andNot(removed);
        if (subset != null) {
            BitSet inUse = new BitSet();
            Arrays.stream(subset).forEach(inUse::set);
            leaving.and(inUse);
        }
        removed.or(leaving);
        discardFactors();
        Stopwatch watch = Stopwatch.start();
        boolean updated = removal.count() + leaving.cardinality() <= Math.max(1, control.maxCol)
                && leaving.stream().allMatch(removal::remove);
        inform.time.update += watch.seconds();
        factors = updated ? removal : null;
        new Log(control)
                .print(1, "%d rows leave by %s", leaving.cardinality(), updated ? "an update" : "a new factorization");
        return updated;
    }

    int[] remainingRows() {
        int[] rows = subset == null ? Permutations.identity(matrix.order()) : subset;
        return Arrays.stream(rows).filter(row -> !removed.get(row)).toArray();
    }
}
