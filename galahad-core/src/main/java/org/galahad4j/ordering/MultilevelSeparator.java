package org.galahad4j.ordering;

import org.jspecify.annotations.Nullable;

/** Finds a separator of a connected graph on a much smaller likeness of it, and refines it on the way back. */
final class MultilevelSeparator {
    private static final int COARSEST_SIZE = 60;

    /** Coarsening stops when it no longer removes a tenth of the vertices, as on a star. */
    private static final double LEAST_SHRINKAGE = 0.9;

    private static final int TRIALS = 4;

    /** Large graphs are cut several times from this size down, since their cuts matter most and cost no more here. */
    private static final int BRANCHING_SIZE = 1500;

    private static final int BRANCHES = 4;

    private final SeparatorRefiner refiner;
    private final int heaviestVertex;

    private MultilevelSeparator(WeightedGraph graph, SeparatorRefiner refiner) {
        this.refiner = refiner;
        heaviestVertex = Math.max(2, (int) (2.0 * graph.totalWeight() / COARSEST_SIZE));
    }

    static Separator of(WeightedGraph graph, SeparatorRefiner refiner) {
        int branches = graph.size() > 2 * BRANCHING_SIZE ? BRANCHES : 1;
        return new MultilevelSeparator(graph, refiner).separate(graph, null, 0, branches);
    }

    /** Tries the variants from {@code variant} on, which differ in where their first cuts start. */
    private Separator separate(WeightedGraph graph, int @Nullable [] edgeWeights, int variant, int variants) {
        if (variants > 1 && graph.size() <= BRANCHING_SIZE) {
            return better(
                    separate(graph, edgeWeights, variant, 1), separate(graph, edgeWeights, variant + 1, variants - 1));
        }
        if (graph.size() <= COARSEST_SIZE << variant) {
            return firstCut(graph, variant);
        }
        Coarsening step = Coarsening.of(graph, edgeWeights, heaviestVertex);
        if (step.coarse().size() > LEAST_SHRINKAGE * graph.size()) {
            return firstCut(graph, variant);
        }
        Separator coarse = separate(step.coarse(), step.edgeWeights(), variant, variants);
        if (Double.isInfinite(coarse.cost())) {
            return firstCut(graph, variant);
        }
        return refined(step.project(coarse, graph));
    }

    private Separator firstCut(WeightedGraph graph, int variant) {
        LevelStructure structure = new LevelStructure(graph.graph());
        structure.searchFromRim(variant % graph.size());
        Separator best = refined(Separator.bestLevel(graph, structure));
        for (int trial = 1; trial < TRIALS; trial++) {
            structure.search((int) (((long) graph.size() * trial / TRIALS + variant) % graph.size()));
            structure.search(structure.farthest());
            best = better(best, refined(Separator.bestLevel(graph, structure)));
        }
        return best;
    }

    private Separator refined(Separator separator) {
        refiner.refine(separator);
        return separator;
    }

    private static Separator better(Separator one, Separator other) {
        return other.cost() < one.cost() ? other : one;
    }
}
