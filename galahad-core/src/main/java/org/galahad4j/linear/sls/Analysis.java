package org.galahad4j.linear.sls;

import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Workers;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.ordering.Bandwidth;
import org.galahad4j.ordering.EliminationTree;
import org.galahad4j.ordering.FillReducer;
import org.galahad4j.ordering.Graph;
import org.galahad4j.ordering.Permutations;
import org.jspecify.annotations.Nullable;

/** Orders a pattern and lays out the factorization that a solver's name asks for. */
final class Analysis {
    /** Up to this order a dense factorization is quicker than any analysis. */
    private static final int TINY = 4;

    /** Starting other threads does not pay for a pattern with fewer entries. */
    private static final int PARALLEL_ENTRIES = 10_000;

    private Analysis() {}

    static Factorization of(SymmetricPattern pattern, int @Nullable [] given, SlsControl control, SlsInform inform) {
        int n = pattern.order();
        Workers workers = pattern.entries() < PARALLEL_ENTRIES ? Workers.SERIAL : Workers.available();
        boolean band = inform.solver == LinearSolver.PBTR;
        boolean dense = inform.solver == LinearSolver.SYTR || inform.solver == LinearSolver.POTR;
        if (dense || (!band && (n <= TINY || pattern.entries() == Supernodes.entries(n, n)))) {
            Supernodes whole = Supernodes.single(given == null ? Permutations.identity(n) : given);
            return new Multifrontal(new AssemblyTree(pattern, whole), workers);
        }
        Stopwatch ordering = Stopwatch.start();
        Graph graph = Graph.of(pattern);
        int[] order = given == null && (band || control.ordering == Ordering.BANDWIDTH)
                ? Bandwidth.narrowOrder(graph)
                : given;
        if (order != null) {
            inform.semiBandwidth = Bandwidth.of(graph, order);
            if (band && BandFactorization.suits(n, inform.semiBandwidth)) {
                inform.time.orderExternal = ordering.seconds();
                return new BandFactorization(pattern, order, inform.semiBandwidth);
            }
        }
        EliminationTree tree =
                order == null ? reduceFill(pattern, graph, control, workers) : EliminationTree.of(graph, order);
        inform.time.orderExternal = ordering.seconds();
        return new Multifrontal(new AssemblyTree(pattern, Supernodes.of(tree, control.nodeAmalgamation)), workers);
    }

    private static EliminationTree reduceFill(
            SymmetricPattern pattern, Graph graph, SlsControl control, Workers workers) {
        double fullRowShare = control.fullRowThreshold > 0 ? control.fullRowThreshold / 100.0 : 1;
        FillReducer reducer = new FillReducer(pattern, graph, fullRowShare);
        return switch (control.ordering) {
            case MINIMUM_DEGREE -> reducer.minimumDegree();
            case NESTED_DISSECTION -> reducer.nestedDissection(workers);
            default -> reducer.automatic(workers);
        };
    }
}
