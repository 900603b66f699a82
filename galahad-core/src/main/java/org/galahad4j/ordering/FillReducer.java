package org.galahad4j.ordering;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.galahad4j.kernel.Kernels;
import org.galahad4j.kernel.Workers;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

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

    /** On a smaller graph, a head start gains less than a wasted one costs. */
    private static final int HEAD_START_SIZE = 20_000;

    /** Roughly what minimum degree needs on a mesh, for the cube of the mean width of its levels. */
    private static final double FLOPS_PER_CUBED_WIDTH = 60;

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
        return treeOf(byDegree().order());
    }

    public EliminationTree nestedDissection(Workers workers) {
        return treeOf(new NestedDissection(reduced.graph, reduced.hollow, workers).order());
    }

    /** Whichever of the two needs fewer operations. Dissection is not tried where it cannot repay its own time. */
    public EliminationTree automatic(Workers workers) {
        AtomicReference<MinimumDegree.@Nullable Result> found = new AtomicReference<>();
        AtomicReference<@Nullable NestedDissection> started = new AtomicReference<>();
        boolean spareThread = workers.threads() > 1 && reduced.graph.size() >= HEAD_START_SIZE;
        workers.forEach(spareThread ? 2 : 1, (task, _) -> {
            if (task == 0) {
                found.set(byDegree());
            } else if (looksCostly()) {
                NestedDissection early = new NestedDissection(reduced.graph, reduced.hollow, workers);
                early.begin();
                started.set(early);
            }
        });
        MinimumDegree.Result byDegree = Objects.requireNonNull(found.get());
        if (byDegree.flops() < worthDissecting()) {
            return treeOf(byDegree.order());
        }
        // The vector kernel can be prepared meanwhile. Dissection seldom saves more than three quarters of the work.
        Kernels.expect(byDegree.flops() / 4);
        NestedDissection early = started.get();
        EliminationTree dissected = early == null ? nestedDissection(workers) : treeOf(early.order());
        if (dissected.flops() < byDegree.flops()) {
            return dissected;
        }
        // Only the trees count the dense rows too.
        EliminationTree other = treeOf(byDegree.order());
        return dissected.flops() < other.flops() ? dissected : other;
    }

    private double worthDissecting() {
        return Math.max(
                TRIFLING_FLOPS,
                DISSECTION_FLOPS_PER_EDGE * reduced.graph.graph().edgeEnds());
    }

    /** A guess from the mean width of the levels of one search. It decides only what a spare thread does. */
    private boolean looksCostly() {
        LevelStructure structure = new LevelStructure(reduced.graph.graph());
        structure.search(reduced.graph.size() / 2);
        return FLOPS_PER_CUBED_WIDTH * Math.pow((double) structure.reached() / structure.depth(), 3)
                > worthDissecting();
    }

    private MinimumDegree.Result byDegree() {
        WeightedGraph rest = reduced.graph;
        return MinimumDegree.order(rest.graph(), rest.weights(), reduced.hollow, rest.size());
    }

    private EliminationTree treeOf(int[] reducedOrder) {
        return EliminationTree.of(graph, reduced.expand(reducedOrder));
    }
}
