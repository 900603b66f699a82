package org.galahad4j.nonlinear.quadratic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.secant.ShaAlgorithm;
import org.galahad4j.nonlinear.secant.ShaControl;

/**
 * The whole rows of a symmetric pattern, sorted into rounds. By symmetry a row need not fit the entries that it shares
 * with rows of earlier rounds, so a few dense rows cost no more steps than sparse ones.
 */
final class RowSchedule {
    private static final int LAST = Integer.MAX_VALUE;

    /** Row i holds the entries from {@code starts[i]} up to {@code starts[i + 1]}. */
    final int[] starts;

    final int[] columns;

    /** Where each entry lies in the compressed lower triangle. */
    final int[] slots;

    final int[] round;

    /** The rows by round, and by index within one. */
    final int[] order;

    RowSchedule(SymmetricPattern pattern, ShaControl control) {
        int n = pattern.order();
        starts = new int[n + 1];
        forEachEntry(pattern, (row, _, _) -> starts[row + 1]++);
        Arrays.parallelPrefix(starts, Math::addExact);
        columns = new int[starts[n]];
        slots = new int[starts[n]];
        int[] ends = starts.clone();
        forEachEntry(pattern, (row, column, slot) -> {
            columns[ends[row]] = column;
            slots[ends[row]++] = slot;
        });
        round = new int[n];
        assignRounds(control);
        order = sortedRows(Comparator.comparingInt(row -> round[row]));
    }

    private interface EntryVisitor {
        void visit(int row, int column, int slot);
    }

    private static void forEachEntry(SymmetricPattern pattern, EntryVisitor visitor) {
        for (int j = 0; j < pattern.order(); j++) {
            for (int slot = pattern.columnStarts()[j]; slot < pattern.columnStarts()[j + 1]; slot++) {
                int i = pattern.rowIndices()[slot];
                visitor.visit(i, j, slot);
                if (i != j) {
                    visitor.visit(j, i, slot);
                }
            }
        }
    }

    private void assignRounds(ShaControl control) {
        ShaAlgorithm algorithm = control.approximationAlgorithm;
        if (algorithm == ShaAlgorithm.SYMMETRIC) {
            int[] shortestFirst = sortedRows(Comparator.comparingInt(this::degree));
            for (int k = 0; k < round.length; k++) {
                round[shortestFirst[k]] = k;
            }
        } else if (algorithm != ShaAlgorithm.INDEPENDENT) {
            Arrays.fill(round, LAST);
            boolean progress = admit(0, count -> count <= control.sparseRow);
            int rounds = algorithm == ShaAlgorithm.RECURSIVE ? control.recursionMax : 0;
            for (int next = 1; next <= rounds && progress; next++) {
                progress =
                        admit(next, count -> count <= control.sparseRow && count >= control.recursionEntriesRequired);
            }
        }
    }

    /** Moves to this round the waiting rows whose number of unknown entries qualifies. Returns whether there are any. */
    private boolean admit(int next, IntPredicate qualifies) {
        int[] admitted = IntStream.range(0, round.length)
                .filter(row -> round[row] == LAST && qualifies.test(unknowns(row)))
                .toArray();
        for (int row : admitted) {
            round[row] = next;
        }
        return admitted.length > 0;
    }

    private int[] sortedRows(Comparator<Integer> comparator) {
        return IntStream.range(0, round.length)
                .boxed()
                .sorted(comparator)
                .mapToInt(row -> row)
                .toArray();
    }

    int degree(int row) {
        return starts[row + 1] - starts[row];
    }

    /** Whether this row has to fit its entry number {@code entry}. */
    boolean isUnknown(int row, int entry) {
        return round[columns[entry]] >= round[row];
    }

    int unknowns(int row) {
        int count = 0;
        for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
            count += isUnknown(row, entry) ? 1 : 0;
        }
        return count;
    }
}
