package org.galahad4j.ordering;

import java.util.Arrays;
import org.galahad4j.foundation.support.Require;

/**
 * Approximate minimum degree, after Amestoy, Davis and Duff (1996).
 *
 * <p>Elimination is simulated on a quotient graph. An eliminated pivot becomes an element, whose list holds the
 * variables of its clique; a variable's list holds its elements and then the variables that it still touches directly.
 * Variables with equal lists merge into one of greater weight.
 */
final class MinimumDegree {
    private static final int NONE = -1;

    /** The mark of an element that another has absorbed. */
    private static final long ABSORBED = 0;

    private final int interior;
    private final int[] starts;
    private final int[] lengths;
    private final int[] elementCounts;

    /** The vertices that a variable stands for: zero once it is gone, and negated while it is in the new clique. */
    private final int[] weights;

    /** For a variable, a bound on the weight of its neighbours; for an element, the weight of its variables. */
    private final int[] degrees;

    /** For an element that touches the new clique, {@link #stamp} plus the weight that it has outside that clique. */
    private final long[] marks;

    /** Each variable lies on a ring with those merged into it. */
    private final int[] rings;

    private final DegreeQueue queue;
    private final int[] order;
    private int[] lists;
    private int listsEnd;
    private int[] hashes = new int[0];
    private int[] hashHeads = new int[0];
    private int[] hashNext = new int[0];
    private long stamp = 2;
    private int remainingWeight;
    private int cliqueWeight;
    private int heaviestClique;
    private int ordered;
    private double flops;

    /** An order, and a close upper bound on the operations of the factorization in that order. */
    record Result(int[] order, double flops) {}

    /**
     * Orders the first {@code interior} vertices. The others are a halo, which counts in degrees and is not eliminated.
     *
     * @param hollow the vertices with a zero on the diagonal, which wait until a neighbour's elimination has filled it
     */
    static Result order(Graph graph, int[] weights, boolean[] hollow, int interior) {
        return new MinimumDegree(graph, weights, interior).eliminateAll(hollow);
    }

    private MinimumDegree(Graph graph, int[] vertexWeights, int interior) {
        int n = graph.size();
        this.interior = interior;
        starts = Arrays.copyOf(graph.starts(), n);
        listsEnd = graph.edgeEnds();
        lists = Arrays.copyOf(graph.neighbours(), roomFor(listsEnd, n));
        weights = vertexWeights.clone();
        lengths = new int[n];
        elementCounts = new int[n];
        degrees = new int[n];
        marks = new long[n];
        Arrays.fill(marks, 1);
        rings = Permutations.identity(n);
        order = new int[interior];
        for (int v = 0; v < n; v++) {
            lengths[v] = graph.degree(v);
            remainingWeight += weights[v];
            for (int p = starts[v]; p < starts[v] + lengths[v]; p++) {
                degrees[v] += weights[lists[p]];
            }
        }
        queue = new DegreeQueue(n, remainingWeight);
    }

    private static int roomFor(long used, int n) {
        return (int) Math.min(used + used / 2 + 2L * n, Require.MAX_LENGTH);
    }

    private Result eliminateAll(boolean[] hollow) {
        for (int v = 0; v < interior; v++) {
            if (!hollow[v]) {
                queue.add(v, degrees[v]);
            }
        }
        for (int waiting = 0; ordered < interior; ) {
            for (; queue.isEmpty(); waiting++) {
                if (weights[waiting] > 0) {
                    queue.add(waiting, degrees[waiting]);
                }
            }
            eliminate(queue.removeLeast());
        }
        return new Result(order, flops);
    }

    private void eliminate(int pivot) {
        int weightBefore = remainingWeight;
        retire(pivot, weights[pivot]);
        formClique(pivot);
        int first = starts[pivot];
        int end = first + lengths[pivot];
        if (hashes.length < end - first) {
            hashes = new int[2 * (end - first)];
            hashNext = new int[hashes.length];
            hashHeads = Graph.filled(Integer.highestOneBit(hashes.length) * 2, NONE);
        }
        heaviestClique = Math.max(heaviestClique, cliqueWeight);
        measureOutsideWeights(first, end);
        for (int p = first; p < end; p++) {
            hashes[p - first] = updateList(lists[p], pivot);
        }
        stamp += heaviestClique + 1L;
        mergeTwins(first, end);
        requeueClique(pivot, first, end);
        double columns = weightBefore - remainingWeight;
        flops += columns * (columns * columns / 3 + (columns + cliqueWeight) * cliqueWeight);
    }

    private void retire(int variable, int weight) {
        remainingWeight -= weight;
        weights[variable] = 0;
        int member = variable;
        do {
            order[ordered++] = member;
            member = rings[member];
        } while (member != variable);
    }

    /** Makes the pivot's list the union of its variables and those of its elements, which it absorbs. */
    private void formClique(int pivot) {
        if (lists.length - listsEnd < starts.length - ordered) {
            compact();
        }
        int own = starts[pivot];
        int first = listsEnd;
        cliqueWeight = 0;
        for (int p = own; p < own + elementCounts[pivot]; p++) {
            int element = lists[p];
            addToClique(starts[element], starts[element] + lengths[element]);
            absorb(element);
        }
        addToClique(own + elementCounts[pivot], own + lengths[pivot]);
        starts[pivot] = first;
        lengths[pivot] = listsEnd - first;
    }

    private void addToClique(int from, int to) {
        for (int p = from; p < to; p++) {
            int variable = lists[p];
            int weight = weights[variable];
            if (weight > 0) {
                cliqueWeight += weight;
                weights[variable] = -weight;
                lists[listsEnd++] = variable;
                queue.remove(variable);
            }
        }
    }

    private void absorb(int element) {
        marks[element] = ABSORBED;
        lengths[element] = 0;
    }

    /** Drops the lists that are no longer in use. The live ones never take more room than the graph did. */
    private void compact() {
        int[] old = lists;
        lists = new int[old.length];
        listsEnd = 0;
        for (int v = 0; v < starts.length; v++) {
            System.arraycopy(old, starts[v], lists, listsEnd, lengths[v]);
            starts[v] = listsEnd;
            listsEnd += lengths[v];
        }
    }

    private void measureOutsideWeights(int first, int end) {
        for (int p = first; p < end; p++) {
            int variable = lists[p];
            int weight = -weights[variable];
            for (int q = starts[variable], last = q + elementCounts[variable]; q < last; q++) {
                int element = lists[q];
                long mark = marks[element];
                if (mark != ABSORBED) {
                    marks[element] = (mark >= stamp ? mark : stamp + degrees[element]) - weight;
                }
            }
        }
    }

    /**
     * Prunes a clique variable's list, adds the pivot to it, bounds its degree outside the clique and returns a hash of
     * the list. A variable with nothing outside the clique is eliminated with the pivot.
     */
    private int updateList(int variable, int pivot) {
        int first = starts[variable];
        int elementsEnd = first + elementCounts[variable];
        int kept = first;
        long outside = 0;
        int hash = 0;
        for (int p = first; p < elementsEnd; p++) {
            int element = lists[p];
            long weight = marks[element] - stamp;
            if (weight > 0) {
                outside += weight;
                hash += element;
                lists[kept++] = element;
            } else {
                absorb(element);
            }
        }
        int keptElementsEnd = kept;
        for (int p = elementsEnd, end = first + lengths[variable]; p < end; p++) {
            int neighbour = lists[p];
            if (weights[neighbour] > 0) {
                outside += weights[neighbour];
                hash += neighbour;
                lists[kept++] = neighbour;
            }
        }
        if (kept == first && variable < interior) {
            cliqueWeight += weights[variable];
            lengths[variable] = 0;
            retire(variable, -weights[variable]);
            return 0;
        }
        // The pivot, or an element that it absorbed, was pruned, so there is room for one more entry.
        lists[kept] = lists[keptElementsEnd];
        lists[keptElementsEnd] = lists[first];
        lists[first] = pivot;
        elementCounts[variable] = keptElementsEnd - first + 1;
        lengths[variable] = kept - first + 1;
        degrees[variable] = (int) Math.min(degrees[variable], outside);
        return hash;
    }

    private void mergeTwins(int first, int end) {
        int mask = Math.min(hashHeads.length, Integer.highestOneBit(end - first) * 4) - 1;
        for (int k = 0; k < end - first; k++) {
            int variable = lists[first + k];
            if (weights[variable] == 0 || variable >= interior) {
                continue;
            }
            int twin = hashHeads[hashes[k] & mask];
            while (twin != NONE && !(hashes[twin] == hashes[k] && haveEqualLists(lists[first + twin], variable))) {
                twin = hashNext[twin];
            }
            if (twin == NONE) {
                hashNext[k] = hashHeads[hashes[k] & mask];
                hashHeads[hashes[k] & mask] = k;
            } else {
                merge(variable, lists[first + twin]);
            }
        }
        Arrays.fill(hashHeads, 0, Math.max(mask + 1, 0), NONE);
    }

    private boolean haveEqualLists(int one, int other) {
        if (lengths[one] != lengths[other] || elementCounts[one] != elementCounts[other]) {
            return false;
        }
        long seen = stamp++;
        for (int p = starts[one] + 1; p < starts[one] + lengths[one]; p++) {
            marks[lists[p]] = seen;
        }
        for (int p = starts[other] + 1; p < starts[other] + lengths[other]; p++) {
            if (marks[lists[p]] != seen) {
                return false;
            }
        }
        return true;
    }

    private void merge(int variable, int into) {
        weights[into] += weights[variable];
        weights[variable] = 0;
        lengths[variable] = 0;
        int after = rings[into];
        rings[into] = rings[variable];
        rings[variable] = after;
    }

    private void requeueClique(int pivot, int first, int end) {
        int kept = first;
        for (int p = first; p < end; p++) {
            int variable = lists[p];
            int weight = -weights[variable];
            if (weight > 0) {
                weights[variable] = weight;
                degrees[variable] = (int) Math.min((long) degrees[variable] + cliqueWeight, remainingWeight) - weight;
                lists[kept++] = variable;
                if (variable < interior) {
                    queue.add(variable, degrees[variable]);
                }
            }
        }
        lengths[pivot] = kept - first;
        degrees[pivot] = cliqueWeight;
        listsEnd = kept;
    }
}
