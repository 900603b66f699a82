package org.galahad4j.linear.uls;

import java.util.Arrays;

/** A sparse row or column that can grow. Its entries are in no order. */
final class Line {
    int[] indices;
    double[] values;
    int size;

    Line(int capacity) {
        indices = new int[capacity];
        values = new double[capacity];
    }

    void add(int index, double value) {
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, size + size / 2 + 4);
            values = Arrays.copyOf(values, indices.length);
        }
        indices[size] = index;
        values[size++] = value;
    }

    /** The last entry takes the place of the one that goes. */
    void removeAt(int place) {
        indices[place] = indices[--size];
        values[place] = values[size];
    }

    /** Where an index stands, or -1. */
    int placeOf(int index) {
        int place = size - 1;
        while (place >= 0 && indices[place] != index) {
            place--;
        }
        return place;
    }

    int placeOfLargest() {
        int best = 0;
        for (int p = 1; p < size; p++) {
            best = Math.abs(values[p]) > Math.abs(values[best]) ? p : best;
        }
        return best;
    }

    double dot(double[] x) {
        double sum = 0;
        for (int p = 0; p < size; p++) {
            sum += values[p] * x[indices[p]];
        }
        return sum;
    }

    /** x -= factor times this line */
    void subtractFrom(double[] x, double factor) {
        for (int p = 0; factor != 0 && p < size; p++) {
            x[indices[p]] -= factor * values[p];
        }
    }
}
