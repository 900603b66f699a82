package org.galahad4j.subproblem.pencil;

import java.util.function.Function;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.subproblem.factorized.Change;
import org.jspecify.annotations.Nullable;

/** One matrix of a problem between solves: its pattern, room for its values, and a fingerprint of the last ones. */
public final class Imported<P extends Pattern, M extends Matrix> {
    /** An odd constant with well-mixed bits: 2^64 over the golden ratio. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final String name;
    private final Function<P, M> newMatrix;
    private @Nullable P pattern;
    private @Nullable M own;
    private long fingerprint;
    private boolean seen;

    public Imported(String name, Function<P, M> newMatrix) {
        this.name = name;
        this.newMatrix = newMatrix;
    }

    /** A pattern that is refused leaves none. */
    public void setPattern(P given) {
        clear();
        Require.present(name, given).requireInRange(name);
        pattern = given;
    }

    public P pattern() {
        return Require.after("import of " + name, pattern);
    }

    @SuppressWarnings("ReferenceEquality") // comparing the entries would cost as much as an import
    public boolean hasPatternOf(M matrix) {
        return Require.present(name, matrix).pattern() == pattern;
    }

    /** The matrix with these values, given in the order of the pattern's scheme. The next call reuses it. */
    public M withValues(double[] values) {
        M matrix = own == null ? newMatrix.apply(pattern()) : own;
        own = matrix;
        matrix.setValues(name, values);
        return matrix;
    }

    /** Checks the values of a solve, and tells whether they are declared to be the last ones and really are. */
    public boolean isUnchanged(M matrix, Change declared) {
        long print = 0;
        for (double value : Require.finite(name, matrix.values(), matrix.values().length)) {
            print = Long.rotateLeft((print ^ Double.doubleToRawLongBits(value)) * MIXER, 29);
        }
        boolean unchanged = declared == Change.NONE && seen && print == fingerprint;
        fingerprint = print;
        seen = true;
        return unchanged;
    }

    /** Makes the next values count as new. */
    public void forgetValues() {
        seen = false;
    }

    public void clear() {
        pattern = null;
        own = null;
        seen = false;
    }
}
