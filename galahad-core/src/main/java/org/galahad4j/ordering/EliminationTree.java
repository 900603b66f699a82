package org.galahad4j.ordering;

/**
 * The elimination tree of an order, renumbered so that each subtree is a range that ends in its root, and the entries
 * in each column of the Cholesky factor. Both take time close to the size of the graph: the tree after Liu (1986), the
 * counts after Gilbert, Ng and Peyton (1994).
 *
 * @param order the vertices in the new sequence, which has the same fill as the given one
 * @param parents the parent of each position, or -1 for a root
 * @param counts the entries in each column, the diagonal included
 */
public record EliminationTree(int[] order, int[] parents, int[] counts) {
    private static final int NONE = -1;

    public static EliminationTree of(Graph graph, int[] givenOrder) {
        int[] givenParents = parents(graph, givenOrder);
        int[] places = postorderPlaces(givenParents);
        int[] order = new int[places.length];
        int[] parents = new int[places.length];
        for (int k = 0; k < places.length; k++) {
            order[places[k]] = givenOrder[k];
            parents[places[k]] = givenParents[k] == NONE ? NONE : places[givenParents[k]];
        }
        return new EliminationTree(order, parents, counts(graph, order, parents));
    }

    /** The entries in the factor. */
    public long entries() {
        long sum = 0;
        for (int count : counts) {
            sum += count;
        }
        return sum;
    }

    /** The floating-point operations of the factorization. */
    public double flops() {
        double sum = 0;
        for (int count : counts) {
            sum += (double) count * count;
        }
        return sum;
    }

    private static int[] parents(Graph graph, int[] order) {
        int[] positions = Permutations.inverse(order);
        int[] starts = graph.starts();
        int[] neighbours = graph.neighbours();
        int[] parents = Graph.filled(order.length, NONE);
        int[] ancestors = Graph.filled(order.length, NONE);
        for (int k = 0; k < order.length; k++) {
            for (int p = starts[order[k]], end = starts[order[k] + 1]; p < end; p++) {
                for (int node = positions[neighbours[p]]; node < k; ) {
                    int above = ancestors[node];
                    ancestors[node] = k;
                    if (above == NONE) {
                        parents[node] = k;
                        break;
                    }
                    node = above;
                }
            }
        }
        return parents;
    }

    /** Each node's place in a postorder of a forest in which parents come after children. Siblings keep their order. */
    public static int[] postorderPlaces(int[] parents) {
        int n = parents.length;
        int[] sizes = new int[n];
        for (int node = 0; node < n; node++) {
            sizes[node]++;
            if (parents[node] != NONE) {
                sizes[parents[node]] += sizes[node];
            }
        }
        // Once a node is placed, its size gives way to the end of the room that its children have left.
        int[] places = new int[n];
        int[] roomEnds = sizes;
        int rootsEnd = n;
        for (int node = n - 1; node >= 0; node--) {
            int parent = parents[node];
            places[node] = (parent == NONE ? rootsEnd : roomEnds[parent]) - 1;
            if (parent == NONE) {
                rootsEnd -= sizes[node];
            } else {
                roomEnds[parent] -= sizes[node];
            }
            roomEnds[node] = places[node];
        }
        return places;
    }

    /**
     * Row i of the factor is a subtree, which is spanned by i's earlier neighbours. Adding one at each of them, and
     * taking one off where consecutive ones meet and above i, makes every subtree's sum the count of its root.
     */
    private static int[] counts(Graph graph, int[] order, int[] parents) {
        int n = order.length;
        int[] positions = Permutations.inverse(order);
        int[] starts = graph.starts();
        int[] neighbours = graph.neighbours();
        int[] counts = new int[n];
        int[] lastSeen = Graph.filled(n, NONE);
        int[] finished = Permutations.identity(n);
        for (int column = 0; column < n; column++) {
            counts[column] += lastSeen[column] == NONE ? 1 : 0;
            for (int p = starts[order[column]], end = starts[order[column] + 1]; p < end; p++) {
                int row = positions[neighbours[p]];
                if (row > column) {
                    counts[column]++;
                    if (lastSeen[row] != NONE) {
                        counts[firstUnfinished(finished, lastSeen[row])]--;
                    }
                    lastSeen[row] = column;
                }
            }
            if (parents[column] != NONE) {
                counts[parents[column]] += counts[column] - 1;
                finished[column] = parents[column];
            }
        }
        return counts;
    }

    private static int firstUnfinished(int[] finished, int start) {
        int node = start;
        while (finished[node] != node) {
            finished[node] = finished[finished[node]];
            node = finished[node];
        }
        return node;
    }
}
