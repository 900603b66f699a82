package org.galahad4j.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.galahad4j.kernel.Workers;

/**
 * Nested dissection: a small cut goes last, and each side is ordered in the same way. Small pieces are finished by
 * minimum degree with their halo, after Pellegrini, Roman and Amestoy (2000). A piece's order depends on nothing but
 * the piece, so the result is the same on any number of threads.
 */
final class NestedDissection {
    /** Minimum degree with a halo orders a piece of this size as well as further cuts would. */
    private static final int LEAF_SIZE = 250;

    /** Where a level of a search beats the multilevel cut by this much, the pieces are cut by levels alone. */
    private static final double CLEAR_WIN = 0.97;

    /** Enough pieces for each thread that unequal ones even out. */
    private static final int PIECES_PER_THREAD = 8;

    /**
     * A part of the graph that is still to be ordered.
     *
     * @param vertices the vertices of the whole graph that it has
     * @param first the position of the first of them in the order
     */
    private record Piece(WeightedGraph graph, int[] vertices, int first, boolean levelsSuffice) {}

    private final WeightedGraph whole;
    private final boolean[] hollow;
    private final Workers workers;
    private final int[] order;
    private final Cutter[] cutters;
    private boolean begun;

    NestedDissection(WeightedGraph whole, boolean[] hollow, Workers workers) {
        this.whole = whole;
        this.hollow = hollow;
        this.workers = workers;
        order = new int[whole.size()];
        cutters = new Cutter[workers.threads()];
        Arrays.setAll(cutters, _ -> new Cutter());
    }

    /** Makes the first cut, which has work for only one thread. A caller may do this beside other work. */
    void begin() {
        if (!begun && whole.size() > 0) {
            cutters[0].cut(new Piece(whole, Permutations.identity(whole.size()), 0, false), false);
        }
        begun = true;
    }

    int[] order() {
        begin();
        while (true) {
            List<Piece> pieces = new ArrayList<>();
            for (Cutter cutter : cutters) {
                pieces.addAll(cutter.pending);
                cutter.pending.clear();
            }
            if (pieces.isEmpty()) {
                return order;
            }
            pieces.sort(Comparator.comparingInt(piece -> -piece.vertices().length));
            boolean plenty = pieces.size() >= PIECES_PER_THREAD * workers.threads() || workers.threads() == 1;
            workers.forEach(pieces.size(), (index, worker) -> cutters[worker].cut(pieces.get(index), plenty));
        }
    }

    /** One thread's workspace. */
    private final class Cutter {
        final List<Piece> pending = new ArrayList<>();

        private final int[] local = Graph.filled(whole.size(), -1);
        private final SeparatorRefiner refiner = new SeparatorRefiner(whole.size());

        /** Cuts a piece once and leaves its parts pending, or with {@code toTheEnd} orders all of it. */
        void cut(Piece piece, boolean toTheEnd) {
            cutOnce(piece);
            while (toTheEnd && !pending.isEmpty()) {
                cutOnce(pending.removeLast());
            }
        }

        private void cutOnce(Piece piece) {
            WeightedGraph graph = piece.graph();
            LevelStructure structure = new LevelStructure(graph.graph());
            structure.search(0);
            if (structure.reached() < graph.size()) {
                divide(piece, components(graph, structure), piece.levelsSuffice());
                return;
            }
            structure.search(structure.farthest());
            Separator best = Separator.bestLevel(graph, structure);
            refiner.refine(best);
            boolean levelsSuffice = piece.levelsSuffice();
            if (!levelsSuffice) {
                Separator multilevel = MultilevelSeparator.of(graph, refiner);
                levelsSuffice = best.cost() < CLEAR_WIN * multilevel.cost();
                best = multilevel.cost() < best.cost() ? multilevel : best;
            }
            // A cut that costs more than the piece weighs peels off next to nothing.
            if (best.cost() > graph.totalWeight()) {
                orderByDegree(piece.vertices(), piece.first());
            } else {
                divide(piece, best, levelsSuffice);
            }
        }

        /** Deals the components out to the lighter side in turn. */
        private Separator components(WeightedGraph graph, LevelStructure structure) {
            byte[] sides = new byte[graph.size()];
            Arrays.fill(sides, Separator.CUT);
            int lead = 0;
            for (int seed = 0; seed < sides.length; seed++) {
                if (sides[seed] == Separator.CUT) {
                    structure.search(seed);
                    byte side = lead > 0 ? Separator.RIGHT : Separator.LEFT;
                    for (int k = 0; k < structure.reached(); k++) {
                        sides[structure.vertices[k]] = side;
                    }
                    lead += side == Separator.LEFT ? structure.reached() : -structure.reached();
                }
            }
            return new Separator(graph, sides);
        }

        private void divide(Piece piece, Separator separator, boolean levelsSuffice) {
            int next = piece.first();
            for (byte side = Separator.LEFT; side <= Separator.CUT; side++) {
                int[] members = separator.verticesOn(side);
                int[] vertices = Permutations.select(piece.vertices(), members);
                if (side == Separator.CUT) {
                    System.arraycopy(vertices, 0, order, next, vertices.length);
                } else if (vertices.length <= LEAF_SIZE) {
                    orderByDegree(vertices, next);
                } else {
                    pending.add(new Piece(piece.graph().induced(members, local), vertices, next, levelsSuffice));
                }
                next += vertices.length;
            }
        }

        private void orderByDegree(int[] vertices, int first) {
            Halo halo = Halo.around(whole.graph(), vertices, local);
            boolean[] waits = new boolean[vertices.length];
            for (int k = 0; k < vertices.length; k++) {
                waits[k] = hollow[vertices[k]];
            }
            int[] weights = Permutations.select(whole.weights(), halo.vertices());
            int[] inner = MinimumDegree.order(halo.graph(), weights, waits, vertices.length)
                    .order();
            for (int k = 0; k < inner.length; k++) {
                order[first + k] = vertices[inner[k]];
            }
        }
    }
}
