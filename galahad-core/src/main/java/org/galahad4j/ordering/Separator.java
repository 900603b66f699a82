package org.galahad4j.ordering;

import java.util.Arrays;

/** A division of a graph into two sides, and a cut between them that every path from one to the other crosses. */
final class Separator {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte CUT = 2;

    final WeightedGraph graph;
    final byte[] sides;

    /** The weight of each side and of the cut. */
    final int[] totals = new int[3];

    /** The vertices of the cut. */
    int[] cut;

    Separator(WeightedGraph graph, byte[] sides) {
        this.graph = graph;
        this.sides = sides;
        int[] weights = graph.weights();
        int right = 0;
        int all = 0;
        for (int v = 0; v < sides.length; v++) {
            right += (sides[v] & RIGHT) * weights[v];
            all += weights[v];
        }
        cut = verticesOn(CUT);
        for (int vertex : cut) {
            totals[CUT] += weights[vertex];
        }
        totals[RIGHT] = right;
        totals[LEFT] = all - right - totals[CUT];
    }

    /** The best level of a search that reached the whole graph. */
    static Separator bestLevel(WeightedGraph graph, LevelStructure structure) {
        int[] levels = structure.levels;
        int[] levelWeights = new int[structure.depth()];
        for (int v = 0; v < levels.length; v++) {
            levelWeights[levels[v]] += graph.weights()[v];
        }
        int best = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int level = 0, before = 0, after = graph.totalWeight(); level < levelWeights.length; level++) {
            after -= levelWeights[level];
            double cost = cost(before, after, levelWeights[level]);
            if (cost < bestCost) {
                best = level;
                bestCost = cost;
            }
            before += levelWeights[level];
        }
        byte[] sides = new byte[levels.length];
        for (int v = 0; v < levels.length; v++) {
            sides[v] = levels[v] == best ? CUT : levels[v] < best ? LEFT : RIGHT;
        }
        return new Separator(graph, sides);
    }

    /** The weight of the cut, raised as the sides become unequal; infinite if one is empty. */
    static double cost(int left, int right, int cut) {
        double all = (double) left + right + cut;
        double imbalance = all * all / (4.0 * left * right);
        // With a power of one, irregular graphs are peeled in slivers; with two, meshes get longer cuts.
        return left == 0 || right == 0 ? Double.POSITIVE_INFINITY : cut * imbalance * Math.sqrt(imbalance);
    }

    double cost() {
        return cost(totals[LEFT], totals[RIGHT], totals[CUT]);
    }

    int[] verticesOn(byte side) {
        int[] found = new int[side == CUT ? 16 : Math.min(sides.length, totals[side])];
        int count = 0;
        for (int v = 0; v < sides.length; v++) {
            if (sides[v] == side) {
                if (count == found.length) {
                    found = Arrays.copyOf(found, 2 * count);
                }
                found[count++] = v;
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }
}
