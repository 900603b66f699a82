package org.galahad4j.ordering;

/** An order lists the vertices in the sequence of their elimination; its inverse gives each vertex's position. */
public final class Permutations {
    private Permutations() {}

    public static int[] identity(int n) {
        int[] order = new int[n];
        for (int i = 0; i < n; i++) {
            order[i] = i;
        }
        return order;
    }

    public static int[] inverse(int[] order) {
        int[] positions = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            positions[order[k]] = k;
        }
        return positions;
    }

    /** The array of {@code values[indices[k]]}. */
    public static int[] select(int[] values, int[] indices) {
        int[] selected = new int[indices.length];
        for (int k = 0; k < indices.length; k++) {
            selected[k] = values[indices[k]];
        }
        return selected;
    }

    /** Whether the array holds each number from zero up to its length once. */
    public static boolean isPermutation(int[] order) {
        boolean[] seen = new boolean[order.length];
        for (int vertex : order) {
            if (vertex < 0 || vertex >= order.length || seen[vertex]) {
                return false;
            }
            seen[vertex] = true;
        }
        return true;
    }
}
