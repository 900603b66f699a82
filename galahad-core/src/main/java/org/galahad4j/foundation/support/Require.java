package org.galahad4j.foundation.support;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.jspecify.annotations.Nullable;

/** Checks of a caller's arguments. Each throws an {@link InvalidInputException} that names the argument. */
public final class Require {
    /** The longest array that every Java runtime can make. */
    public static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

    private Require() {}

    public static <T> T present(String name, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(name + " is null");
        }
        return value;
    }

    /** Returns state that an earlier call must have left. */
    public static <T> T after(String earlierCall, @Nullable T state) {
        if (state == null) {
            throw new InvalidInputException(Status.CALL_ORDER, "a successful " + earlierCall + " must come first");
        }
        return state;
    }

    /** Checks a dimension, which must be at least {@code least} and small enough to index arrays. */
    public static int size(String name, long value, int least) {
        if (value < least) {
            throw new InvalidInputException(name + " is " + value + " but must be at least " + least);
        }
        if (value >= MAX_LENGTH) {
            throw new InvalidInputException(name + " is " + value + " but must be below " + MAX_LENGTH);
        }
        return (int) value;
    }

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(name + " is " + value + " but must be finite");
        }
        return value;
    }

    /** Checks that a number is finite and above zero. */
    public static double positive(String name, double value) {
        if (finite(name, value) <= 0) {
            throw new InvalidInputException(name + " is " + value + " but must be positive");
        }
        return value;
    }

    /** Checks that a number is finite and not below {@code least}. */
    public static double atLeast(String name, double value, double least) {
        if (finite(name, value) < least) {
            throw new InvalidInputException(name + " is " + value + " but must be at least " + least);
        }
        return value;
    }

    /** Checks that a vector has exactly {@code length} entries. */
    public static double[] length(String name, double @Nullable [] vector, int length) {
        double[] given = present(name, vector);
        if (given.length != length) {
            throw new InvalidInputException(name + " has " + given.length + " entries but needs " + length);
        }
        return given;
    }

    /** Checks that a vector has exactly {@code length} entries, all finite. */
    public static double[] finite(String name, double @Nullable [] vector, int length) {
        double[] given = length(name, vector, length);
        for (int i = 0; i < length; i++) {
            if (!Double.isFinite(given[i])) {
                throw new InvalidInputException(name + "[" + i + "] is " + given[i] + " but must be finite");
            }
        }
        return given;
    }
}
