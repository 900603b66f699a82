package org.galahad4j.linear.sls;

import static org.galahad4j.linear.sls.Supernodes.NONE;

import java.util.Arrays;
import org.galahad4j.kernel.Front;
import org.galahad4j.kernel.Modifications;
import org.galahad4j.kernel.PivotRule;
import org.galahad4j.kernel.RoundingErrors;
import org.galahad4j.kernel.Workers;
import org.galahad4j.linear.sls.Schedule.Branch;
import org.jspecify.annotations.Nullable;

/**
 * The multifrontal method of Duff and Reid (1983). A node's arithmetic is the same whichever thread does it and however
 * the tree is divided, so the factors do not depend on the number of threads.
 */
final class Multifrontal implements Factorization {
    private final AssemblyTree tree;
    private final Workers workers;
    private final Schedule schedule;
    private final NodeFactors factors;
    private final Pivots pivots;
    private final TriangularSolver solver;
    private final int depth;
    private final boolean[] stacked;
    private final @Nullable NodeWorker[] nodeWorkers;

    /** For each branch, and last for the trunk: where its part of the factors is kept, and its largest front. */
    private final Slabs[] stores;

    private final int[] largestFronts;

    Multifrontal(AssemblyTree tree, Workers workers) {
        this.tree = tree;
        this.workers = workers;
        schedule = Schedule.of(tree.nodes, workers.threads());
        factors = new NodeFactors(tree);
        pivots = new Pivots(order().length);
        solver = new TriangularSolver(factors);
        depth = tree.depth();
        nodeWorkers = new NodeWorker[workers.threads()];
        stacked = new boolean[factors.count()];
        int branches = schedule.branches().size();
        stores = new Slabs[branches + 1];
        largestFronts = new int[branches + 1];
        for (int index = 0; index < branches; index++) {
            Branch branch = schedule.branches().get(index);
            long entries = 0;
            for (int node = branch.first(); node < branch.end(); node++) {
                entries += plan(node, index, branch.end());
            }
            stores[index] = new Slabs(entries);
        }
        long entries = 0;
        for (int node : schedule.trunk()) {
            entries += plan(node, branches, factors.count());
        }
        stores[branches] = new Slabs(entries);
    }

    /** Returns the reals that a node is expected to keep. A complement for a node from {@code end} on is among them. */
    private long plan(int node, int part, int end) {
        int parent = tree.nodes.parents()[node];
        stacked[node] = parent != NONE && parent < end;
        largestFronts[part] = Math.max(largestFronts[part], factors.frontSizes[node]);
        int rest = stacked[node] ? 0 : factors.complementOrder(node);
        return Supernodes.entries(factors.widths[node], factors.frontSizes[node])
                + Front.triangle(rest)
                + (long) RoundingErrors.ROW_LENGTH * rest;
    }

    @Override
    public int[] order() {
        return tree.nodes.order();
    }

    @Override
    public void factorize(double[] values, PivotRule rule, Modifications modifications) {
        int branches = schedule.branches().size();
        try {
            workers.forEach(branches, (index, thread) -> {
                Branch branch = schedule.branches().get(index);
                NodeWorker worker = begin(thread, index);
                for (int node = branch.first(); node < branch.end(); node++) {
                    worker.factorize(node, values, rule, Workers.SERIAL, stores[index]);
                }
            });
            NodeWorker worker = begin(0, branches);
            for (int node : schedule.trunk()) {
                worker.factorize(node, values, rule, workers, stores[branches]);
            }
        } finally {
            for (NodeWorker worker : nodeWorkers) {
                if (worker != null) {
                    modifications.takeFrom(worker.modifications());
                }
            }
        }
    }

    private NodeWorker begin(int thread, int part) {
        NodeWorker worker = nodeWorkers[thread];
        if (worker == null) {
            worker = new NodeWorker(tree, factors, pivots, stacked, workers.threads());
            nodeWorkers[thread] = worker;
        }
        // The first worker goes on to the trunk, so it makes room for every front at once.
        worker.begin(thread == 0 ? Arrays.stream(largestFronts).max().orElseThrow() : largestFronts[part]);
        stores[part].freeAll();
        return worker;
    }

    @Override
    public void describe(SlsInform inform) {
        long entries = 0;
        long rows = 0;
        long assembly = tree.entryRows.length;
        double flops = 0;
        int largest = 0;
        long delays = 0;
        for (int node = 0; node < factors.count(); node++) {
            int size = factors.frontSizes[node];
            entries += Supernodes.entries(factors.widths[node], size);
            flops += Supernodes.flops(factors.widths[node], size);
            assembly += Front.triangle(factors.complementOrder(node));
            rows += size;
            largest = Math.max(largest, size);
            delays += factors.delays[node];
        }
        inform.entriesInFactors = entries - tree.nodes.padding();
        inform.realSizeFactors = entries + 2L * order().length;
        inform.integerSizeFactors = rows;
        inform.flopsElimination = (long) flops;
        inform.flopsAssembly = assembly;
        inform.maxFrontSize = largest;
        inform.delayedPivots = Math.clamp(delays, 0, Integer.MAX_VALUE);
        inform.nodesAssemblyTree = factors.count();
        inform.maxDepthAssemblyTree = depth;
    }

    @Override
    public Pivots pivots() {
        return pivots;
    }

    @Override
    public int[] sequence() {
        int[] sequence = new int[order().length];
        for (int node = 0, next = 0; node < factors.count(); next += factors.widths[node++]) {
            System.arraycopy(factors.rows[node], factors.rowStarts[node], sequence, next, factors.widths[node]);
        }
        return sequence;
    }

    @Override
    public void solveLower(double[] x) {
        solver.solveLower(x);
    }

    @Override
    public void solveUpper(double[] x) {
        solver.solveUpper(x);
    }
}
