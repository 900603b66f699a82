package org.galahad4j.linear.sls;

import static org.galahad4j.linear.sls.Supernodes.NONE;

import java.util.Arrays;
import org.galahad4j.kernel.Front;
import org.galahad4j.kernel.FrontEliminator;
import org.galahad4j.kernel.Modifications;
import org.galahad4j.kernel.PivotRule;
import org.galahad4j.kernel.Workers;

/** One thread's workspace for the multifrontal method: it assembles a front, eliminates it and stores the result. */
final class NodeWorker {
    private static final int ENTRIES_PER_COPY = 1 << 17;
    private static final int FIRST_STACK_ENTRIES = 1 << 16;

    private final AssemblyTree tree;
    private final NodeFactors factors;
    private final Pivots pivots;
    private final FrontEliminator eliminator;
    private final Front front;
    private final FrontAssembler assembler;
    private final Slabs stack;

    /** Whether each node's complement lies on this kind of stack, and not with its branch. */
    private final boolean[] stacked;

    NodeWorker(AssemblyTree tree, NodeFactors factors, Pivots pivots, boolean[] stacked, int threads) {
        this.tree = tree;
        this.factors = factors;
        this.pivots = pivots;
        this.stacked = stacked;
        eliminator = new FrontEliminator(threads);
        front = eliminator.front;
        assembler = new FrontAssembler(tree, factors, front);
        stack = new Slabs(Math.min(FIRST_STACK_ENTRIES, 4L * tree.rows.length));
    }

    /** Starts a branch or the trunk, whose largest front is expected to have this order. */
    void begin(int largestFront) {
        stack.freeAll();
        front.resize(largestFront);
    }

    Modifications modifications() {
        return eliminator.modifications;
    }

    /** Factorizes a node, on {@code workers}. Its columns of L go to {@code kept}, as does a complement not stacked. */
    void factorize(int node, double[] values, PivotRule rule, Workers workers, Slabs kept) {
        boolean pivoting = rule.mode() == PivotRule.Mode.THRESHOLD;
        int candidates = assembler.assemble(node, values, pivoting, workers);
        freeChildren(node);
        int width = eliminator.eliminate(rule, candidates, workers);
        if (width < candidates && (!pivoting || tree.nodes.parents()[node] == NONE)) {
            throw Factorization.noPivot(rule);
        }
        int size = front.order();
        boolean asAnalysed = size == tree.nodes.frontSizes()[node] && !front.isPermuted();
        factors.rows[node] = asAnalysed ? tree.rows : Arrays.copyOf(front.variables, size);
        factors.rowStarts[node] = asAnalysed ? tree.rowStarts[node] : 0;
        factors.frontSizes[node] = size;
        factors.widths[node] = width;
        factors.delays[node] = candidates - width;
        for (int k = 0; k < width; k++) {
            int variable = front.variables[k];
            pivots.diagonal[variable] = front.pivots[k];
            pivots.couplings[variable] = front.couplings[k];
            pivots.partners[variable] = front.variables[front.partners[k]];
        }
        int lowerEntries = front.start(width);
        factors.lowerStarts[node] = kept.reserve(lowerEntries);
        factors.lower[node] = kept.array();
        copy(0, kept.array(), factors.lowerStarts[node], lowerEntries, workers);
        storeComplement(node, stacked[node] ? stack : kept, workers);
    }

    private void freeChildren(int node) {
        for (int child = tree.firstChildren[node]; child != NONE; child = tree.nextSiblings[child]) {
            if (stacked[child]) {
                stack.freeFrom(factors.complements[child], factors.complementStarts[child]);
                return;
            }
        }
    }

    private void storeComplement(int node, Slabs home, Workers workers) {
        int order = factors.complementOrder(node);
        int entries = (int) Front.triangle(order);
        int start = home.reserve(entries + front.errors.storedLength(order));
        factors.complements[node] = home.array();
        factors.complementStarts[node] = start;
        copy(front.start(factors.widths[node]), home.array(), start, entries, workers);
        front.errors.copyTo(factors.widths[node], order, home.array(), start + entries);
    }

    private void copy(int from, double[] target, int to, int length, Workers workers) {
        if (length <= ENTRIES_PER_COPY) {
            System.arraycopy(front.values, from, target, to, length);
            return;
        }
        workers.forEach(Math.ceilDiv(length, ENTRIES_PER_COPY), (part, _) -> {
            int skip = part * ENTRIES_PER_COPY;
            System.arraycopy(front.values, from + skip, target, to + skip, Math.min(ENTRIES_PER_COPY, length - skip));
        });
    }
}
