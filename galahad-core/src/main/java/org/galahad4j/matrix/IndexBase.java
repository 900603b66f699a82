package org.galahad4j.matrix;

/** The number of the first row and column in a caller's index and pointer arrays. */
public enum IndexBase {
    /** As in Java and C. */
    ZERO(0),
    /** As in Fortran. */
    ONE(1);

    private final int first;

    IndexBase(int first) {
        this.first = first;
    }

    /** The first index: 0 or 1. */
    public int first() {
        return first;
    }
}
