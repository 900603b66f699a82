package org.galahad4j.ordering;

import java.util.Arrays;

/** Orders that keep the entries near the diagonal. */
public final class Bandwidth {
    private Bandwidth() {}

    /** The greatest distance of an entry from the diagonal in this order. */
    public static int of(Graph graph, int[] order) {
        int[] positions = Permutations.inverse(order);
        int widest = 0;
        for (int v = 0; v < graph.size(); v++) {
            for (int p = graph.starts()[v]; p < graph.starts()[v + 1]; p++) {
                widest = Math.max(widest, positions[graph.neighbours()[p]] - positions[v]);
            }
        }
        return widest;
    }

    /** The reverse Cuthill-McKee order, or the natural one if that is as narrow. */
    public static int[] narrowOrder(Graph graph) {
        int[] natural = Permutations.identity(graph.size());
        int naturalWidth = of(graph, natural);
        int largestDegree = 0;
        for (int v = 0; v < graph.size(); v++) {
            largestDegree = Math.max(largestDegree, graph.degree(v));
        }
        if (2L * naturalWidth <= largestDegree + 1) {
            return natural;
        }
        int[] reordered = reverseCuthillMcKee(graph);
        return of(graph, reordered) < naturalWidth ? reordered : natural;
    }

    /** A breadth-first order from the rim of each component, with neighbours by ascending degree, reversed. */
    public static int[] reverseCuthillMcKee(Graph graph) {
        int n = graph.size();
        LevelStructure structure = new LevelStructure(graph);
        boolean[] placed = new boolean[n];
        long[] degreesAndVertices = new long[n];
        int count = 0;
        for (int seed = 0, k = 0; count < n; k++) {
            if (k == count) {
                while (placed[seed]) {
                    seed++;
                }
                structure.searchFromRim(seed);
                placed[structure.vertices[0]] = true;
                degreesAndVertices[count++] = structure.vertices[0];
            }
            int vertex = (int) degreesAndVertices[k];
            int first = count;
            for (int p = graph.starts()[vertex]; p < graph.starts()[vertex + 1]; p++) {
                int neighbour = graph.neighbours()[p];
                if (!placed[neighbour]) {
                    placed[neighbour] = true;
                    degreesAndVertices[count++] = (long) graph.degree(neighbour) << Integer.SIZE | neighbour;
                }
            }
            Arrays.sort(degreesAndVertices, first, count);
        }
        int[] order = new int[n];
        for (int k = 0; k < n; k++) {
            order[n - 1 - k] = (int) degreesAndVertices[k];
        }
        return order;
    }
}
