package org.galahad4j.linear.sls;

import static org.galahad4j.linear.sls.Supernodes.NONE;

import java.util.Arrays;
import org.galahad4j.kernel.Front;
import org.galahad4j.kernel.Workers;

/**
 * Builds a node's front from its entries of the matrix and its children's Schur complements. Delayed pivots come first
 * and the other rows ascend, so the rows of a child keep their order and its lower triangle lands in the lower triangle.
 */
final class FrontAssembler implements Workers.Task {
    /** A task's columns fit the second cache, where they stay between clearing and adding. */
    private static final int ENTRIES_PER_TASK = 1 << 16;

    private final AssemblyTree tree;
    private final NodeFactors factors;
    private final Front front;

    /** The row of the front that each variable in it has. */
    private final int[] places;

    /** The same for the rows of each child's complement, child after child. */
    private int[] childPlaces = new int[0];

    private int node;
    private int tasks;

    FrontAssembler(AssemblyTree tree, NodeFactors factors, Front front) {
        this.tree = tree;
        this.factors = factors;
        this.front = front;
        places = new int[tree.nodes.order().length];
    }

    /** Returns the number of columns that may be eliminated. */
    int assemble(int newNode, double[] values, boolean trackErrors, Workers workers) {
        node = newNode;
        int delayed = listVariables();
        front.errors.clear(front.order(), trackErrors);
        mapChildren();
        tasks = 1 + front.start(front.order()) / ENTRIES_PER_TASK;
        workers.forEach(tasks, this);
        int first = tree.nodes.firstColumns()[node];
        int width = tree.nodes.width(node);
        for (int k = 0; k < width; k++) {
            int base = front.base(delayed + k);
            for (int p = tree.entryStarts[first + k], end = tree.entryStarts[first + k + 1]; p < end; p++) {
                int row = tree.entryRows[p];
                double value = values[tree.entrySources[p]];
                front.values[base + places[row]] += value;
                if (row == first + k) {
                    front.errors.addTerm(delayed + k, value);
                }
            }
        }
        return delayed + width;
    }

    /** Returns the number of delayed pivots that arrive. */
    private int listVariables() {
        int delayed = 0;
        int childRows = 0;
        for (int child = tree.firstChildren[node]; child != NONE; child = tree.nextSiblings[child]) {
            delayed += factors.delays[child];
            childRows += factors.complementOrder(child);
        }
        if (childPlaces.length < childRows) {
            childPlaces = new int[childRows + childRows / 2];
        }
        int size = tree.nodes.frontSizes()[node];
        front.resize(delayed + size);
        for (int child = tree.firstChildren[node], next = 0; next < delayed; child = tree.nextSiblings[child]) {
            int from = factors.rowStarts[child] + factors.widths[child];
            System.arraycopy(factors.rows[child], from, front.variables, next, factors.delays[child]);
            next += factors.delays[child];
        }
        System.arraycopy(tree.rows, tree.rowStarts[node], front.variables, delayed, size);
        for (int i = 0; i < front.order(); i++) {
            places[front.variables[i]] = i;
        }
        return delayed;
    }

    private void mapChildren() {
        int next = 0;
        for (int child = tree.firstChildren[node]; child != NONE; child = tree.nextSiblings[child]) {
            int order = factors.complementOrder(child);
            int[] rows = factors.rows[child];
            int from = factors.rowStarts[child] + factors.widths[child];
            for (int i = 0; i < order; i++) {
                childPlaces[next + i] = places[rows[from + i]];
            }
            int errors = factors.complementStarts[child] + (int) Front.triangle(order);
            for (int i = 0; front.errors.isTracking() && i < order; i++) {
                front.errors.addStored(childPlaces[next + i], factors.complements[child], errors, i);
            }
            next += order;
        }
    }

    /** Clears a range of columns, and adds the children to it in their order. */
    @Override
    public void run(int task, int worker) {
        int first = firstColumnOf(task);
        int end = firstColumnOf(task + 1);
        Arrays.fill(front.values, front.start(first), front.start(end), 0);
        int offset = 0;
        for (int child = tree.firstChildren[node]; child != NONE; child = tree.nextSiblings[child]) {
            int order = factors.complementOrder(child);
            int found = first == 0 ? offset : Arrays.binarySearch(childPlaces, offset, offset + order, first);
            int column = (found < 0 ? ~found : found) - offset;
            int from = factors.complementStarts[child] + (int) Supernodes.entries(column, order);
            for (; column < order && childPlaces[offset + column] < end; from += order - column, column++) {
                addColumn(factors.complements[child], from, offset + column, order - column);
            }
            offset += order;
        }
    }

    private void addColumn(double[] complement, int from, int firstPlace, int length) {
        double[] values = front.values;
        int[] rows = childPlaces;
        int base = front.base(rows[firstPlace]);
        for (int i = 0; i < length; i++) {
            values[base + rows[firstPlace + i]] += complement[from + i];
        }
    }

    /** Divides the triangle into equal areas. */
    private int firstColumnOf(int task) {
        if (task == 0 || task == tasks) {
            return task == 0 ? 0 : front.order();
        }
        return (int) (front.order() * (1 - Math.sqrt(1 - (double) task / tasks)));
    }
}
