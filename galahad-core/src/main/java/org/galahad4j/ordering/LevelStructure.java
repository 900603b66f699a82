package org.galahad4j.ordering;

import java.util.Arrays;

/** The vertices of one component by their distance from a root. It is reused for one search after another. */
final class LevelStructure {
    /** The search for a far vertex rarely improves after this many steps. */
    private static final int MOST_RESTARTS = 4;

    /** The vertices reached, level after level. */
    final int[] vertices;

    /** Each vertex's level, or -1 if it was not reached. */
    final int[] levels;

    private final Graph graph;
    private int reached;

    LevelStructure(Graph graph) {
        this.graph = graph;
        vertices = new int[graph.size()];
        levels = Graph.filled(graph.size(), -1);
    }

    int reached() {
        return reached;
    }

    /** The number of levels. */
    int depth() {
        return levels[vertices[reached - 1]] + 1;
    }

    void search(int root) {
        if (reached == levels.length) {
            Arrays.fill(levels, -1);
        } else {
            for (int k = 0; k < reached; k++) {
                levels[vertices[k]] = -1;
            }
        }
        int[] starts = graph.starts();
        int[] neighbours = graph.neighbours();
        vertices[0] = root;
        levels[root] = 0;
        int count = 1;
        for (int k = 0; k < count; k++) {
            int vertex = vertices[k];
            int below = levels[vertex] + 1;
            for (int p = starts[vertex], end = starts[vertex + 1]; p < end; p++) {
                int neighbour = neighbours[p];
                if (levels[neighbour] < 0) {
                    levels[neighbour] = below;
                    vertices[count++] = neighbour;
                }
            }
        }
        reached = count;
    }

    /** A vertex of least degree in the last level. */
    int farthest() {
        int best = vertices[reached - 1];
        for (int k = reached - 2; k >= 0 && levels[vertices[k]] == levels[best]; k--) {
            best = graph.degree(vertices[k]) < graph.degree(best) ? vertices[k] : best;
        }
        return best;
    }

    /** Searches from a vertex near the rim of {@code start}'s component, after George and Liu (1979). */
    void searchFromRim(int start) {
        search(start);
        for (int restart = 0, before = 1; restart < MOST_RESTARTS && depth() > before; restart++) {
            before = depth();
            search(farthest());
        }
    }
}
