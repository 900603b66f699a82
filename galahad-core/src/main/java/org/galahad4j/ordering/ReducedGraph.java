package org.galahad4j.ordering;

import java.util.Arrays;

/**
 * What is left to order once dense rows are set aside, to go last, and rows with equal patterns are taken as one, after
 * Ashcraft (1995). Dense rows would make an ordering's time quadratic; equal rows abound in finite elements.
 */
final class ReducedGraph {
    private static final int NONE = -1;

    /** Building a smaller graph does not pay unless this share of the vertices goes. */
    private static final double WORTHWHILE_SHARE = 0.05;

    final WeightedGraph graph;
    final boolean[] hollow;

    private final Graph original;
    private final int denseDegree;

    /** The original vertex that leads each reduced one. */
    private final int[] leaders;

    /** The next original vertex with the same pattern. */
    private final int[] nextTwins;

    /** Sets aside the vertices of at least {@code denseDegree} neighbours. */
    ReducedGraph(Graph original, boolean[] originalHollow, int denseDegree) {
        this.original = original;
        this.denseDegree = denseDegree;
        int n = original.size();
        nextTwins = Graph.filled(n, NONE);
        int[] weights = findTwins();
        int[] kept = new int[n];
        int count = 0;
        for (int v = 0; v < n; v++) {
            if (weights[v] > 0 && original.degree(v) < denseDegree) {
                kept[count++] = v;
            }
        }
        leaders = count == n ? kept : Arrays.copyOf(kept, count);
        graph = count == n
                ? new WeightedGraph(original, weights)
                : new WeightedGraph(original.induced(leaders), Permutations.select(weights, leaders));
        hollow = new boolean[count];
        for (int k = 0; k < count; k++) {
            hollow[k] = originalHollow[leaders[k]] && nextTwins[leaders[k]] == NONE;
        }
    }

    /** Links twins, which are neighbours with the same other neighbours. Returns how many each vertex leads. */
    private int[] findTwins() {
        int n = original.size();
        int[] starts = original.starts();
        int[] neighbours = original.neighbours();
        int[] hashes = new int[n];
        for (int v = 0; v < n; v++) {
            int hash = scramble(v);
            for (int p = starts[v]; p < starts[v + 1]; p++) {
                hash += scramble(neighbours[p]);
            }
            hashes[v] = hash;
        }
        int[] weights = Graph.filled(n, 1);
        int twins = 0;
        for (int v = 0; v < n; v++) {
            for (int p = starts[v + 1] - 1; weights[v] > 0 && p >= starts[v] && neighbours[p] > v; p--) {
                int other = neighbours[p];
                if (hashes[other] == hashes[v] && weights[other] == 1 && areTwins(v, other)) {
                    nextTwins[other] = nextTwins[v];
                    nextTwins[v] = other;
                    weights[v]++;
                    weights[other] = 0;
                    twins++;
                }
            }
        }
        if (twins > 0 && twins < WORTHWHILE_SHARE * n) {
            Arrays.fill(weights, 1);
            Arrays.fill(nextTwins, NONE);
        }
        return weights;
    }

    /** Plain sums of indices collide all over a regular grid. */
    private static int scramble(int vertex) {
        int mixed = vertex * 0x9E3779B9;
        return mixed ^ (mixed >>> 15);
    }

    /** Compares two ascending lists, each without the other's owner. */
    private boolean areTwins(int one, int other) {
        int[] neighbours = original.neighbours();
        if (original.degree(one) != original.degree(other)) {
            return false;
        }
        for (int p = original.starts()[one], q = original.starts()[other]; p < original.starts()[one + 1]; p++) {
            if (neighbours[p] != other) {
                q += neighbours[q] == one ? 1 : 0;
                if (neighbours[p] != neighbours[q++]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The order of the original graph that an order of the reduced one stands for. */
    int[] expand(int[] reducedOrder) {
        int[] order = new int[original.size()];
        int next = 0;
        for (int reduced : reducedOrder) {
            for (int v = leaders[reduced]; v != NONE; v = nextTwins[v]) {
                order[next++] = v;
            }
        }
        for (int v = 0; next < order.length; v++) {
            if (original.degree(v) >= denseDegree) {
                order[next++] = v;
            }
        }
        return order;
    }
}
