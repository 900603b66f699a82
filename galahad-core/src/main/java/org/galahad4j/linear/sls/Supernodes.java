package org.galahad4j.linear.sls;

import java.util.Arrays;
import org.galahad4j.ordering.EliminationTree;
import org.galahad4j.ordering.Permutations;

/**
 * The columns of the factor in groups that are eliminated together, as a tree in postorder. A child joins its parent
 * where that stores few extra zeros, after Ashcraft and Grimes (1989).
 *
 * @param order the rows of the matrix by position
 * @param firstColumns the first position of each node, and then the order of the matrix
 * @param parents the parent of each node, or -1 for a root
 * @param frontSizes the rows of each node: its own columns, and those that it updates
 * @param padding the zeros that the mergers make the factor store
 */
record Supernodes(int[] order, int[] firstColumns, int[] parents, int[] frontSizes, long padding) {
    static final int NONE = -1;

    /** A node's fixed cost is that of about this many entries, so as many zeros are always worth a merger. */
    private static final int FREE_ZEROS = 60;

    /** The share of zeros that is accepted in small nodes, where it saves much overhead, and in the others. */
    private static final double SMALL_NODE_ZEROS = 0.3;

    private static final double LARGE_NODE_ZEROS = 0.04;

    /** The whole matrix as one dense node. */
    static Supernodes single(int[] order) {
        return new Supernodes(order, new int[] {0, order.length}, new int[] {NONE}, new int[] {order.length}, 0);
    }

    /** Groups the columns of a tree; nodes of fewer than {@code small} columns are merged the more readily. */
    static Supernodes of(EliminationTree tree, int small) {
        int n = tree.order().length;
        int[] columnParents = tree.parents();
        // Each group is known by its last column. Columns are visited upwards, so a group is complete when it is met.
        int[] widths = new int[n];
        Arrays.fill(widths, 1);
        long[] zeros = new long[n];
        int[] groups = Permutations.identity(n);
        int count = 0;
        for (int column = 0; column < n; column++) {
            if (joinsParent(tree, column, widths, zeros, small)) {
                groups[column] = NONE;
            } else {
                groups[column] = count++;
            }
        }
        int[] groupParents = new int[count];
        int[] tops = new int[count];
        for (int column = n - 1; column >= 0; column--) {
            int above = columnParents[column] == NONE ? NONE : groups[columnParents[column]];
            if (groups[column] == NONE) {
                groups[column] = above;
            } else {
                groupParents[groups[column]] = above;
                tops[groups[column]] = column;
            }
        }
        return renumber(tree, groups, groupParents, tops, widths);
    }

    private static boolean joinsParent(EliminationTree tree, int column, int[] widths, long[] zeros, int small) {
        int parent = tree.parents()[column];
        if (parent == NONE) {
            return false;
        }
        int own = widths[column];
        int other = widths[parent];
        long below = tree.counts()[parent] - 1L;
        long added = own * (other + below - (tree.counts()[column] - 1));
        long width = (long) own + other;
        long allZeros = zeros[column] + zeros[parent] + added;
        double entries = width * (below + (width + 1) / 2.0);
        boolean worthwhile = own < small && other < small
                ? allZeros <= FREE_ZEROS + SMALL_NODE_ZEROS * entries
                : small > 1 && allZeros <= LARGE_NODE_ZEROS * entries;
        if (added > 0 && !worthwhile) {
            return false;
        }
        widths[parent] += own;
        zeros[parent] = allZeros;
        return true;
    }

    private static Supernodes renumber(
            EliminationTree tree, int[] groups, int[] groupParents, int[] tops, int[] widths) {
        int count = tops.length;
        int[] nodes = EliminationTree.postorderPlaces(groupParents);
        int[] parents = new int[count];
        int[] frontSizes = new int[count];
        int[] firstColumns = new int[count + 1];
        for (int group = 0; group < count; group++) {
            int node = nodes[group];
            parents[node] = groupParents[group] == NONE ? NONE : nodes[groupParents[group]];
            frontSizes[node] = widths[tops[group]] + tree.counts()[tops[group]] - 1;
            firstColumns[node + 1] = widths[tops[group]];
        }
        long stored = 0;
        for (int node = 0; node < count; node++) {
            stored += entries(firstColumns[node + 1], frontSizes[node]);
            firstColumns[node + 1] += firstColumns[node];
        }
        int[] next = Arrays.copyOf(firstColumns, count);
        int[] order = new int[groups.length];
        for (int column = 0; column < groups.length; column++) {
            order[next[nodes[groups[column]]]++] = tree.order()[column];
        }
        return new Supernodes(order, firstColumns, parents, frontSizes, stored - tree.entries());
    }

    int count() {
        return parents.length;
    }

    int width(int node) {
        return firstColumns[node + 1] - firstColumns[node];
    }

    /** The entries in the first {@code width} columns of a triangle. */
    static long entries(int width, int frontSize) {
        return width * (2L * frontSize - width + 1) / 2;
    }

    /** The operations that eliminate those columns. */
    static double flops(int width, int frontSize) {
        return sumOfSquares(frontSize) - sumOfSquares(frontSize - width);
    }

    private static double sumOfSquares(double n) {
        return n * (n + 1) * (2 * n + 1) / 6;
    }
}
