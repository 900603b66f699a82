package org.galahad4j.ordering;

import org.galahad4j.kernel.Workers;
import org.galahad4j.matrix.SymmetricPattern;

/** The fill-reducing orders of one pattern. */
public final class FillReducer {
    /** A row is dense beyond this multiple of the root of the order: the customary limit for minimum degree. */
    private static final int DENSE_ROW_FACTOR = 10;

    /**
     * Dissection costs about as much time as this many operations of a factorization for each edge end, and rarely
     * saves more than half. A cheaper factorization is left to minimum degree.
     */
    private static final double DISSECTION_FLOPS_PER_EDGE = 2_000;

    /** Whatever the graph, a factorization this small is over before dissection would have been compiled. */
    private static final double TRIFLING_FLOPS = 2e7;

    private final Graph graph;
    private final ReducedGraph reduced;

    /**
     * Prepares the pattern, whose graph is given.
     *
     * @param fullRowShare rows at least this full are set aside, as well as those that are dense by the usual rule
     */
    public FillReducer(SymmetricPattern pattern, Graph graph, double fullRowShare) {
        this.graph = graph;
        int n = graph.size();
        boolean[] hollow = new boolean[n];
        for (int v = 0; v < n; v++) {
            hollow[v] = !pattern.hasDiagonal(v);
        }
        double denseDegree = Math.min(DENSE_ROW_FACTOR * Math.sqrt(n), fullRowShare * n - 1);
        reduced = new ReducedGraph(graph, hollow, (int) Math.max(1, Math.ceil(denseDegree)));
    }

    /** Approximate minimum degree with the usual rule for dense rows, for callers that need only an order. */
    public static int[] minimumDegree(SymmetricPattern pattern) {
        return new FillReducer(pattern, Graph.of(pattern), 1).minimumDegree().order();
    }

    public EliminationTree minimumDegree() {
        WeightedGraph rest = reduced.graph;
        return treeOf(MinimumDegree.order(rest.graph(), rest.weights(), reduced.hollow, rest.size()));
    }

    public EliminationTree nestedDissection(Workers workers) {
        return treeOf(
                reduced.graph.size() == 0
                        ? new int[0]
                        : NestedDissection.order(reduced.graph, reduced.hollow, workers));
    }

    /** Whichever of the two needs fewer operations. Dissection is not tried where it cannot repay its own time. */
    public EliminationTree automatic(Workers workers) {
        EliminationTree byDegree = minimumDegree();
        double dissectionCost =
                DISSECTION_FLOPS_PER_EDGE * reduced.graph.graph().edgeEnds();
        if (byDegree.flops() < Math.max(TRIFLING_FLOPS, dissectionCost)) {
            return byDegree;
        }
        EliminationTree dissected = nestedDissection(workers);
        return dissected.flops() < byDegree.flops() ? dissected : byDegree;
    }

    private EliminationTree treeOf(int[] reducedOrder) {
        return EliminationTree.of(graph, reduced.expand(reducedOrder));
    }
}
