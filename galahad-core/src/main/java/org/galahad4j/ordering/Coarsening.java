package org.galahad4j.ordering;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph made smaller by joining pairs of vertices along heavy edges, after Karypis and Kumar (1998).
 *
 * @param edgeWeights how many edges of the finest graph each coarse edge stands for
 * @param coarseOf the coarse vertex of each fine one
 */
record Coarsening(WeightedGraph coarse, int[] edgeWeights, int[] coarseOf) {
    private static final int UNMATCHED = -1;

    /** If more than this share stay alone, those with at most so many neighbours are paired in another way. */
    private static final double MOST_ALONE = 0.2;

    private static final int LEAF_DEGREE = 3;

    /**
     * Joins pairs that weigh at most {@code heaviest}.
     *
     * @param fineEdgeWeights null if all are one
     */
    static Coarsening of(WeightedGraph fine, int @Nullable [] fineEdgeWeights, int heaviest) {
        int n = fine.size();
        int[] mates = Graph.filled(n, UNMATCHED);
        int alone = 0;
        for (int v = 0; v < n; v++) {
            if (mates[v] == UNMATCHED) {
                int mate = bestMate(fine, fineEdgeWeights, v, mates, heaviest);
                mates[v] = mate;
                mates[mate] = v;
                alone += mate == v ? 1 : 0;
            }
        }
        if (alone > MOST_ALONE * n) {
            pairThroughNeighbours(fine, mates, heaviest);
        }
        int[] coarseOf = new int[n];
        int count = 0;
        for (int v = 0; v < n; v++) {
            coarseOf[v] = mates[v] < v ? coarseOf[mates[v]] : count++;
        }
        return contract(fine, fineEdgeWeights, mates, coarseOf, count);
    }

    /** Around a hub most vertices find no free neighbour, so those that share one are joined instead. */
    private static void pairThroughNeighbours(WeightedGraph fine, int[] mates, int heaviest) {
        int[] starts = fine.graph().starts();
        int[] neighbours = fine.graph().neighbours();
        for (int hub = 0; hub < mates.length; hub++) {
            int waiting = UNMATCHED;
            for (int p = starts[hub]; p < starts[hub + 1]; p++) {
                int v = neighbours[p];
                if (mates[v] != v || fine.graph().degree(v) > LEAF_DEGREE || fine.weights()[v] > heaviest / 2) {
                    continue;
                }
                if (waiting != UNMATCHED) {
                    mates[v] = waiting;
                    mates[waiting] = v;
                }
                waiting = waiting == UNMATCHED ? v : UNMATCHED;
            }
        }
    }

    /** The free neighbour with the most edge weight for its own weight, which keeps the coarse vertices even. */
    private static int bestMate(WeightedGraph fine, int @Nullable [] edgeWeights, int v, int[] mates, int heaviest) {
        int[] starts = fine.graph().starts();
        int[] neighbours = fine.graph().neighbours();
        int[] weights = fine.weights();
        int best = v;
        long bestEdge = 0;
        for (int p = starts[v]; p < starts[v + 1]; p++) {
            int other = neighbours[p];
            long edge = edgeWeights == null ? 1 : edgeWeights[p];
            if (mates[other] == UNMATCHED
                    && edge * weights[best] > bestEdge * weights[other]
                    && weights[v] + weights[other] <= heaviest) {
                best = other;
                bestEdge = edge;
            }
        }
        return best;
    }

    private static Coarsening contract(
            WeightedGraph fine, int @Nullable [] fineEdgeWeights, int[] mates, int[] coarseOf, int count) {
        int[] fineStarts = fine.graph().starts();
        int[] fineNeighbours = fine.graph().neighbours();
        int[] starts = new int[count + 1];
        int[] weights = new int[count];
        int[] neighbours = new int[fine.graph().edgeEnds()];
        int[] edgeWeights = new int[neighbours.length];
        int[] slots = new int[count];
        Arrays.fill(slots, -1);
        int next = 0;
        for (int v = 0; v < mates.length; v++) {
            if (mates[v] < v) {
                continue;
            }
            int joined = coarseOf[v];
            int first = next;
            for (int member = v; ; member = mates[v]) {
                weights[joined] += fine.weights()[member];
                for (int p = fineStarts[member], end = fineStarts[member + 1]; p < end; p++) {
                    int other = coarseOf[fineNeighbours[p]];
                    if (other != joined) {
                        if (slots[other] < first) {
                            slots[other] = next;
                            neighbours[next++] = other;
                        }
                        edgeWeights[slots[other]] += fineEdgeWeights == null ? 1 : fineEdgeWeights[p];
                    }
                }
                if (member == mates[v]) {
                    break;
                }
            }
            starts[joined + 1] = next;
        }
        return new Coarsening(new WeightedGraph(new Graph(starts, neighbours), weights), edgeWeights, coarseOf);
    }

    /** The same separator on the fine graph. */
    Separator project(Separator separator, WeightedGraph fine) {
        byte[] sides = new byte[coarseOf.length];
        for (int v = 0; v < sides.length; v++) {
            sides[v] = separator.sides[coarseOf[v]];
        }
        return new Separator(fine, sides);
    }
}
