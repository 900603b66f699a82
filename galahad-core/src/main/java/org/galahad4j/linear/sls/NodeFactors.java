package org.galahad4j.linear.sls;

/**
 * What each node's front left behind: its columns of L, packed as in the front, and the Schur complement that waits for
 * its parent. Threads write to different nodes.
 */
final class NodeFactors {
    /** The rows of the front, pivots first. They are those of the analysis unless pivots were delayed or exchanged. */
    final int[][] rows;

    final int[] rowStarts;
    final int[] frontSizes;

    /** The number of columns that were eliminated. */
    final int[] widths;

    /** The number of columns that were passed on; they lead the Schur complement. */
    final int[] delays;

    final double[][] lower;
    final int[] lowerStarts;

    /** The packed triangle, and then the rounding errors of its rows. */
    final double[][] complements;

    final int[] complementStarts;

    /** Starts as the forecast of the analysis. */
    NodeFactors(AssemblyTree tree) {
        int count = tree.nodes.count();
        rows = new int[count][];
        rowStarts = new int[count];
        frontSizes = tree.nodes.frontSizes().clone();
        widths = new int[count];
        for (int node = 0; node < count; node++) {
            widths[node] = tree.nodes.width(node);
        }
        delays = new int[count];
        lower = new double[count][];
        lowerStarts = new int[count];
        complements = new double[count][];
        complementStarts = new int[count];
    }

    int count() {
        return widths.length;
    }

    int complementOrder(int node) {
        return frontSizes[node] - widths[node];
    }
}
