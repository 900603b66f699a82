package org.galahad4j.linear.sls;

import java.util.ArrayList;
import java.util.List;

/**
 * A stack of reals in a few large arrays. It may hold more than one array can, gives the collector nothing to move, and
 * keeps its memory for the next factorization.
 */
final class Slabs {
    private static final int LARGEST_SHARED_SLAB = 1 << 27;

    private final List<double[]> slabs = new ArrayList<>();
    private final long expected;
    private long capacity;
    private int current = -1;
    private int used;

    /** The first slab will have room for the expected number of reals. */
    Slabs(long expected) {
        this.expected = expected;
    }

    /** Reserves consecutive reals in {@link #array}, and returns where they start. They are not cleared. */
    int reserve(int length) {
        if (current < 0 || length > array().length - used) {
            if (current + 1 == slabs.size() || slabs.get(current + 1).length < length) {
                long wanted = Math.max(expected - capacity, capacity / 4);
                double[] slab = new double[Math.max(length, (int) Math.min(wanted, LARGEST_SHARED_SLAB))];
                slabs.add(current + 1, slab);
                capacity += slab.length;
            }
            current++;
            used = 0;
        }
        used += length;
        return used - length;
    }

    /** The array of the last reservation. */
    double[] array() {
        return slabs.get(current);
    }

    /** Frees the reservation that starts here, and every later one. */
    @SuppressWarnings("ReferenceEquality") // a slab is known by its identity
    void freeFrom(double[] array, int start) {
        while (array() != array) {
            current--;
        }
        used = start;
    }

    void freeAll() {
        current = -1;
    }
}
