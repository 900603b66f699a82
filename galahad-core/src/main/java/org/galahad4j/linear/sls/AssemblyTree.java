package org.galahad4j.linear.sls;

import static org.galahad4j.linear.sls.Supernodes.NONE;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.ordering.Permutations;

/** Everything that the multifrontal method can know from the pattern: each node's rows, children and entries of A. */
final class AssemblyTree {
    final Supernodes nodes;
    final int[] firstChildren;
    final int[] nextSiblings;

    /** The rows of node k, ascending, lie from {@code rowStarts[k]}; its own columns come first. */
    final int[] rowStarts;

    final int[] rows;

    /** The lower triangle of the permuted matrix by columns: each entry's row, and its place in the given values. */
    final int[] entryStarts;

    final int[] entryRows;
    final int[] entrySources;

    AssemblyTree(SymmetricPattern pattern, Supernodes nodes) {
        this.nodes = nodes;
        int count = nodes.count();
        firstChildren = new int[count];
        nextSiblings = new int[count];
        Arrays.fill(firstChildren, NONE);
        for (int node = count - 1; node >= 0; node--) {
            int parent = nodes.parents()[node];
            if (parent != NONE) {
                nextSiblings[node] = firstChildren[parent];
                firstChildren[parent] = node;
            }
        }
        rowStarts = new int[count + 1];
        for (int node = 0; node < count; node++) {
            if (nodes.frontSizes()[node] > Require.MAX_LENGTH - rowStarts[node]) {
                throw new Failure(Status.ALLOCATION_FAILED, "the fronts have more than 2^31 rows in all");
            }
            rowStarts[node + 1] = rowStarts[node] + nodes.frontSizes()[node];
        }
        rows = new int[rowStarts[count]];
        entryStarts = new int[pattern.order() + 1];
        entryRows = new int[pattern.entries()];
        entrySources = new int[pattern.entries()];
        permute(pattern);
        listRows();
    }

    private void permute(SymmetricPattern pattern) {
        int n = pattern.order();
        int[] positions = Permutations.inverse(nodes.order());
        int[] starts = pattern.columnStarts();
        int[] given = pattern.rowIndices();
        for (int j = 0; j < n; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                entryStarts[Math.min(positions[j], positions[given[p]])]++;
            }
        }
        for (int j = 0; j < n; j++) {
            entryStarts[j + 1] += entryStarts[j];
        }
        for (int j = 0; j < n; j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                int entry = --entryStarts[Math.min(positions[j], positions[given[p]])];
                entryRows[entry] = Math.max(positions[j], positions[given[p]]);
                entrySources[entry] = p;
            }
        }
    }

    /** A node updates the later rows of its own entries, and of its children. */
    private void listRows() {
        int[] lastNodes = new int[nodes.order().length];
        Arrays.fill(lastNodes, NONE);
        for (int node = 0; node < nodes.count(); node++) {
            int first = nodes.firstColumns()[node];
            int end = nodes.firstColumns()[node + 1];
            int next = rowStarts[node];
            for (int column = first; column < end; column++) {
                lastNodes[column] = node;
                rows[next++] = column;
            }
            for (int child = firstChildren[node]; child != NONE; child = nextSiblings[child]) {
                next = addRows(
                        node, rows, rowStarts[child] + nodes.width(child), rowStarts[child + 1], lastNodes, next);
            }
            next = addRows(node, entryRows, entryStarts[first], entryStarts[end], lastNodes, next);
            Arrays.sort(rows, rowStarts[node] + end - first, next);
        }
    }

    private int addRows(int node, int[] source, int from, int to, int[] lastNodes, int start) {
        int next = start;
        for (int p = from; p < to; p++) {
            int row = source[p];
            if (lastNodes[row] != node) {
                lastNodes[row] = node;
                rows[next++] = row;
            }
        }
        return next;
    }

    int depth() {
        int[] depths = new int[nodes.count()];
        int deepest = 0;
        for (int node = depths.length - 1; node >= 0; node--) {
            int parent = nodes.parents()[node];
            depths[node] = parent == NONE ? 1 : depths[parent] + 1;
            deepest = Math.max(deepest, depths[node]);
        }
        return deepest;
    }
}
