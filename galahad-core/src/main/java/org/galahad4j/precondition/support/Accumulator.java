package org.galahad4j.precondition.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sparse vector that is summed in a dense array, and then cut down to its largest entries. */
public final class Accumulator {
    /** Up to this length, insertion beats the library's sort. */
    private static final int SHORT_LIST = 32;

    /** A quarter of a binade in a key. Starting this far below the last cut usually leaves only a few to discard. */
    private static final long CUT_MARGIN = 1L << 50;

    private static final long INDEX_BITS = 0xFFFF_FFFFL;

    private final double[] values;
    private final boolean[] present;
    private final int[] indices;
    private final long[] keys;
    private int count;
    private long lastCut;

    public Accumulator(int length) {
        values = new double[length];
        present = new boolean[length];
        indices = new int[length];
        keys = new long[length];
    }

    /** The number of entries in the list. */
    public int count() {
        return count;
    }

    /** The index of entry {@code k} of the list. */
    public int index(int k) {
        return indices[k];
    }

    public double valueAt(int index) {
        return values[index];
    }

    /** Adds {@code factor} times the entries from {@code from} up to {@code to} of a sparse vector. */
    public void add(double factor, int[] rows, double[] entries, int from, int to) {
        double[] sums = values;
        boolean[] listed = present;
        int[] list = indices;
        int length = count;
        for (int p = from; p < to; p++) {
            int row = rows[p];
            if (listed[row]) {
                sums[row] += factor * entries[p];
            } else {
                listed[row] = true;
                list[length++] = row;
                sums[row] = factor * entries[p];
            }
        }
        count = length;
    }

    /** As {@link #add}, but only to the entries that exist already. */
    void addWithoutFill(double factor, int[] rows, double[] entries, int from, int to) {
        for (int p = from; p < to; p++) {
            values[rows[p]] += factor * entries[p];
        }
    }

    public void clear() {
        for (int k = 0; k < count; k++) {
            present[indices[k]] = false;
        }
        count = 0;
    }

    /** Starts afresh, so that the order of the list does not depend on earlier vectors. */
    public void reset() {
        clear();
        lastCut = 0;
    }

    /**
     * Moves the largest entries from place {@code from} on to the front of that part of the list, by ascending index,
     * and returns where they end. Sizes are compared to six digits, and a tie goes to the lower index.
     *
     * @param most how many to take
     * @param least entries of at most this size are not taken
     * @param weights if not null, each size is multiplied by the weight of its index
     */
    public int takeLargest(int from, int most, double least, double @Nullable [] weights) {
        int end = from;
        for (int k = from; k < count; k++) {
            int index = indices[k];
            double size = weights == null ? Math.abs(values[index]) : Math.abs(values[index]) * weights[index];
            // A NaN is taken, so that it shows.
            if (!(size <= least)) {
                keys[end] = (Double.doubleToRawLongBits(size) & Long.MAX_VALUE & ~INDEX_BITS) | (~index & INDEX_BITS);
                indices[k] = indices[end];
                indices[end++] = index;
            }
        }
        if (end - from > most) {
            select(from, from + most, end);
            for (int k = from; k < end; k++) {
                indices[k] = ~(int) keys[k];
            }
            end = from + most;
        }
        sort(from, end);
        return end;
    }

    /** Quickselect. Neighbouring columns are alike, so the first pivot comes from the last cut. */
    private void select(int from, int cut, int to) {
        int low = from;
        int high = to;
        int guessed = partition(low, high, lastCut - CUT_MARGIN);
        if (guessed <= cut) {
            low = guessed;
        } else {
            high = guessed;
        }
        for (int round = 0; low < cut && cut < high; round++) {
            if (round == Long.SIZE) {
                sortDescending(low, high);
                break;
            }
            int middle = (low + high) >>> 1;
            long pivot = keys[middle];
            keys[middle] = keys[high - 1];
            int place = partition(low, high - 1, pivot);
            keys[high - 1] = keys[place];
            keys[place] = pivot;
            if (place < cut) {
                low = place + 1;
            } else {
                high = place;
            }
        }
        lastCut = Long.MAX_VALUE;
        for (int k = from; k < cut; k++) {
            lastCut = Math.min(lastCut, keys[k]);
        }
    }

    /** Puts the keys above the pivot first, without a branch to mispredict, and returns where they end. */
    private int partition(int from, int to, long pivot) {
        int end = from;
        for (int k = from; k < to; k++) {
            long key = keys[k];
            keys[k] = keys[end];
            keys[end] = key;
            end += key > pivot ? 1 : 0;
        }
        return end;
    }

    /** Bounds the time when the pivots have been poor. */
    private void sortDescending(int from, int to) {
        Arrays.sort(keys, from, to);
        for (int low = from, high = to - 1; low < high; low++, high--) {
            long key = keys[low];
            keys[low] = keys[high];
            keys[high] = key;
        }
    }

    private void sort(int from, int to) {
        if (to - from > SHORT_LIST) {
            Arrays.sort(indices, from, to);
            return;
        }
        for (int k = from + 1; k < to; k++) {
            int index = indices[k];
            int place = k;
            for (; place > from && indices[place - 1] > index; place--) {
                indices[place] = indices[place - 1];
            }
            indices[place] = index;
        }
    }
}
