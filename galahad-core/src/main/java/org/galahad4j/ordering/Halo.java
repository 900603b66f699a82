package org.galahad4j.ordering;

import java.util.Arrays;

/**
 * Some vertices of a graph, followed by their other neighbours, with every edge that touches the former.
 *
 * @param vertices the vertex of the whole graph that each one is
 */
record Halo(Graph graph, int[] vertices) {
    /** Builds it with the scratch array of {@link Graph#induced(int[], int[])}. */
    static Halo around(Graph whole, int[] inner, int[] local) {
        int innerEnds = 0;
        for (int k = 0; k < inner.length; k++) {
            local[inner[k]] = k;
            innerEnds += whole.degree(inner[k]);
        }
        int[] vertices = Arrays.copyOf(inner, (int) Math.min((long) inner.length + innerEnds, whole.size()));
        int[] starts = new int[vertices.length + 1];
        int[] neighbours = new int[(int) Math.min(2L * innerEnds, whole.edgeEnds())];
        int count = inner.length;
        int next = 0;
        for (int k = 0; k < inner.length; k++) {
            starts[k] = next;
            for (int p = whole.starts()[inner[k]]; p < whole.starts()[inner[k] + 1]; p++) {
                int other = whole.neighbours()[p];
                if (local[other] < 0) {
                    local[other] = count;
                    vertices[count++] = other;
                }
                neighbours[next++] = local[other];
                starts[local[other]] += local[other] < inner.length ? 0 : 1;
            }
        }
        // An outer vertex's count becomes the end of its list, and falls to the start as the list is filled.
        for (int k = inner.length; k <= count; k++) {
            next += starts[k];
            starts[k] = next;
        }
        for (int k = inner.length - 1, p = innerEnds - 1; k >= 0; k--) {
            for (; p >= starts[k]; p--) {
                if (neighbours[p] >= inner.length) {
                    neighbours[--starts[neighbours[p]]] = k;
                }
            }
        }
        for (int k = 0; k < count; k++) {
            local[vertices[k]] = -1;
        }
        return new Halo(new Graph(Arrays.copyOf(starts, count + 1), neighbours), Arrays.copyOf(vertices, count));
    }
}
