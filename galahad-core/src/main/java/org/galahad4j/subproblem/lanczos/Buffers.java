package org.galahad4j.subproblem.lanczos;

import java.nio.DoubleBuffer;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;

/** Checks of the vectors in which reverse communication takes place. */
public final class Buffers {
    private Buffers() {}

    /** The array as a buffer. */
    public static DoubleBuffer of(String name, double[] vector) {
        return DoubleBuffer.wrap(Require.present(name, vector));
    }

    static void requireLength(String name, DoubleBuffer vector, int length) {
        if (Require.present(name, vector).limit() != length) {
            throw new InvalidInputException(name + " has " + vector.limit() + " entries but needs " + length);
        }
    }

    static void requireDistinct(DoubleBuffer first, DoubleBuffer second, DoubleBuffer third) {
        if (first.isReadOnly() || second.isReadOnly() || third.isReadOnly()) {
            throw new InvalidInputException("a vector is read-only");
        }
        if (areSame(first, second) || areSame(first, third) || areSame(second, third)) {
            throw new InvalidInputException("one array is given for two vectors");
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean areSame(DoubleBuffer a, DoubleBuffer b) {
        return a == b || (a.hasArray() && b.hasArray() && a.array() == b.array() && a.arrayOffset() == b.arrayOffset());
    }
}
