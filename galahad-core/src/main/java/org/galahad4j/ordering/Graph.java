package org.galahad4j.ordering;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;

/**
 * An undirected graph without loops. The neighbours of v are {@code neighbours[starts[v]]} up to {@code
 * neighbours[starts[v + 1]]}; the array may be longer than that needs.
 */
public record Graph(int[] starts, int[] neighbours) {
    /** The graph with an edge for each entry off the diagonal. */
    public static Graph of(SymmetricPattern pattern) {
        int n = pattern.order();
        int[] columnStarts = pattern.columnStarts();
        int[] rows = pattern.rowIndices();
        int[] starts = new int[n + 1];
        long ends = 0;
        for (int j = 0; j < n; j++) {
            int first = columnStarts[j] + (pattern.hasDiagonal(j) ? 1 : 0);
            for (int p = first; p < columnStarts[j + 1]; p++) {
                starts[rows[p]]++;
            }
            ends += starts[j] + columnStarts[j + 1] - first;
            starts[j] = (int) ends;
        }
        int[] neighbours = new int[Require.size("twice the number of entries off the diagonal", ends, 0)];
        starts[n] = neighbours.length;
        // Filled from the back, which leaves each list ascending and each pointer at its start.
        for (int j = n - 1; j >= 0; j--) {
            for (int p = columnStarts[j + 1] - 1; p >= columnStarts[j] && rows[p] != j; p--) {
                neighbours[--starts[j]] = rows[p];
                neighbours[--starts[rows[p]]] = j;
            }
        }
        return new Graph(starts, neighbours);
    }

    public int size() {
        return starts.length - 1;
    }

    /** Twice the number of edges. */
    public int edgeEnds() {
        return starts[size()];
    }

    public int degree(int v) {
        return starts[v + 1] - starts[v];
    }

    /**
     * The graph on {@code vertices}, numbered in that order.
     *
     * @param local scratch with an entry for each vertex of this graph, all -1 before and after
     */
    Graph induced(int[] vertices, int[] local) {
        int room = 0;
        for (int i = 0; i < vertices.length; i++) {
            local[vertices[i]] = i;
            room += degree(vertices[i]);
        }
        int[] newStarts = new int[vertices.length + 1];
        int[] newNeighbours = new int[room];
        int next = 0;
        for (int i = 0; i < vertices.length; i++) {
            for (int p = starts[vertices[i]], end = starts[vertices[i] + 1]; p < end; p++) {
                int neighbour = local[neighbours[p]];
                if (neighbour >= 0) {
                    newNeighbours[next++] = neighbour;
                }
            }
            newStarts[i + 1] = next;
        }
        for (int vertex : vertices) {
            local[vertex] = -1;
        }
        return new Graph(newStarts, newNeighbours);
    }

    Graph induced(int[] vertices) {
        return induced(vertices, filled(size(), -1));
    }

    static int[] filled(int length, int value) {
        int[] array = new int[length];
        Arrays.fill(array, value);
        return array;
    }
}
