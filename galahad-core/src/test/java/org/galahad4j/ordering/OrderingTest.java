package org.galahad4j.ordering;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.kernel.Workers;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.testing.Sparse;

class OrderingTest {
    @Property(seed = "1", tries = 60)
    void everyOrderIsAPermutationWhoseCountsMatchPlainElimination(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 400) int n,
            @ForAll @IntRange(min = 1, max = 3) int copies) {
        SymmetricPattern pattern = randomPattern(new Random(seed), n, copies);
        Graph graph = Graph.of(pattern);
        FillReducer reducer = new FillReducer(pattern, graph, 0.5);
        EliminationTree band = EliminationTree.of(graph, Bandwidth.reverseCuthillMcKee(graph));
        for (EliminationTree tree : List.of(reducer.minimumDegree(), reducer.nestedDissection(new Workers(2)), band)) {
            assertTrue(Permutations.isPermutation(tree.order()));
            assertArrayEquals(countsByElimination(graph, tree.order()), tree.counts());
        }
    }

    @Property(seed = "2", tries = 30)
    void minimumDegreeLeavesNoFillInATree(@ForAll long seed, @ForAll @IntRange(min = 1, max = 2000) int n) {
        Random random = new Random(seed);
        Sparse tree = new Sparse().add(0, 0, 1);
        for (int v = 1; v < n; v++) {
            tree.add(v, v, 1).add(v, random.nextInt(v), 1);
        }
        assertEquals(
                2L * n - 1, reducer(tree.symmetric(n).pattern()).minimumDegree().entries());
    }

    @Example
    void denseRowsGoLast() {
        int n = 50_000;
        Sparse arrow = new Sparse();
        for (int v = 0; v < n; v++) {
            arrow.add(v, v, 1).add(v, 0, 1).add(v, n / 2, 1);
        }
        EliminationTree tree = reducer(arrow.symmetric(n).pattern()).automatic(Workers.SERIAL);
        assertEquals(3L * n - 3, tree.entries());
    }

    @Example
    void dissectionBeatsMinimumDegreeOnACubeAndIgnoresTheThreadCount() {
        FillReducer reducer = reducer(Sparse.laplacian(0, 24, 24, 24).pattern());
        EliminationTree dissected = reducer.nestedDissection(Workers.SERIAL);
        assertAtMost(0.6 * reducer.minimumDegree().flops(), dissected.flops(), "the operations");
        assertArrayEquals(
                dissected.order(), reducer.nestedDissection(new Workers(3)).order());
        assertArrayEquals(dissected.order(), reducer.automatic(new Workers(2)).order());
    }

    @Example
    void aShuffledStripGetsItsBandBack() {
        SymmetricPattern strip = Sparse.laplacian(0, 4, 300).pattern();
        List<Integer> names =
                new ArrayList<>(IntStream.range(0, strip.order()).boxed().toList());
        Collections.shuffle(names, new Random(1));
        Sparse shuffled = new Sparse();
        for (int j = 0; j < strip.order(); j++) {
            for (int p = strip.columnStarts()[j]; p < strip.columnStarts()[j + 1]; p++) {
                shuffled.add(names.get(strip.rowIndices()[p]), names.get(j), 1);
            }
        }
        Graph graph = Graph.of(shuffled.symmetric(strip.order()).pattern());
        assertAtMost(5, Bandwidth.of(graph, Bandwidth.narrowOrder(graph)), "the bandwidth");
    }

    private static FillReducer reducer(SymmetricPattern pattern) {
        return new FillReducer(pattern, Graph.of(pattern), 1);
    }

    /** Often disconnected, with missing diagonals, sometimes a dense row, and {@code copies} twins of each vertex. */
    private static SymmetricPattern randomPattern(Random random, int n, int copies) {
        Sparse sparse = new Sparse();
        boolean hub = random.nextInt(4) == 0;
        for (int edge = random.nextInt(4 * n); edge >= 0; edge--) {
            int one = random.nextInt(n);
            int other = hub && edge % 2 == 0 ? 0 : random.nextInt(n);
            for (int k = 0; k < copies * copies; k++) {
                sparse.add(one * copies + k / copies, other * copies + k % copies, 1);
                sparse.add(one * copies + k / copies, one * copies + k % copies, 1);
            }
        }
        return sparse.symmetric(n * copies).pattern();
    }

    private static int[] countsByElimination(Graph graph, int[] order) {
        int[] positions = Permutations.inverse(order);
        BitSet[] columns = new BitSet[order.length];
        for (int k = 0; k < order.length; k++) {
            columns[k] = new BitSet();
            for (int p = graph.starts()[order[k]]; p < graph.starts()[order[k] + 1]; p++) {
                columns[k].set(positions[graph.neighbours()[p]]);
            }
        }
        int[] counts = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            BitSet below = columns[k];
            below.clear(0, k + 1);
            counts[k] = 1 + below.cardinality();
            below.stream().forEach(row -> columns[row].or(below));
        }
        return counts;
    }
}
