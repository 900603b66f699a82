package org.galahad4j.linear.sls;

import static org.galahad4j.linear.sls.Supernodes.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A division of the tree for several threads. Whole subtrees come first, one thread to each; the nodes above them then
 * run in turn, with every thread inside each front.
 *
 * @param branches runs of whole subtrees, the heaviest first
 * @param trunk the other nodes, ascending
 */
record Schedule(List<Branch> branches, int[] trunk) {
    /** Enough branches for each thread that they finish at nearly the same time. */
    private static final int BRANCHES_PER_THREAD = 8;

    /** Assembly, copying and overheads, as operations for each entry of a front and for each node. */
    private static final int FLOPS_PER_ENTRY = 60;

    private static final int FLOPS_PER_NODE = 5_000;

    /** Less than about a millisecond is not worth another thread. */
    private static final double LEAST_PARALLEL_FLOPS = 4e7;

    /** The nodes from first up to end. */
    record Branch(int first, int end, double work) {}

    static Schedule of(Supernodes nodes, int threads) {
        int count = nodes.count();
        int[] parents = nodes.parents();
        double[] subtreeWork = new double[count];
        double total = 0;
        for (int node = 0; node < count; node++) {
            int size = nodes.frontSizes()[node];
            double own =
                    Supernodes.flops(nodes.width(node), size) + FLOPS_PER_ENTRY * 0.5 * size * size + FLOPS_PER_NODE;
            total += own;
            subtreeWork[node] += own;
            if (parents[node] != NONE) {
                subtreeWork[parents[node]] += subtreeWork[node];
            }
        }
        if (threads == 1 || total < LEAST_PARALLEL_FLOPS) {
            return new Schedule(List.of(new Branch(0, count, total)), new int[0]);
        }
        return divide(parents, subtreeWork, total / (BRANCHES_PER_THREAD * threads));
    }

    private static Schedule divide(int[] parents, double[] subtreeWork, double limit) {
        List<Branch> branches = new ArrayList<>();
        int[] trunk = new int[parents.length];
        int trunkSize = 0;
        int first = 0;
        double work = 0;
        for (int node = 0; node < parents.length; node++) {
            boolean inTrunk = subtreeWork[node] > limit;
            boolean endsSubtree = !inTrunk && (parents[node] == NONE || subtreeWork[parents[node]] > limit);
            work += endsSubtree ? subtreeWork[node] : 0;
            if (inTrunk || (endsSubtree && (work > limit / 2 || node == parents.length - 1))) {
                if (work > 0) {
                    branches.add(new Branch(first, inTrunk ? node : node + 1, work));
                }
                first = node + 1;
                work = 0;
            }
            if (inTrunk) {
                trunk[trunkSize++] = node;
            }
        }
        branches.sort(Comparator.comparingDouble(branch -> -branch.work()));
        return new Schedule(branches, Arrays.copyOf(trunk, trunkSize));
    }
}
