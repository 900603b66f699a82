package org.galahad4j.subproblem.pencil;

import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.matrix.SymmetricPattern;

/** Joins patterns into one. Their entries are numbered in the order in which they are added. */
final class Triplets {
    private final int[] rows;
    private final int[] columns;
    private int count;

    Triplets(long capacity) {
        rows = new int[Require.size("the number of entries of H, M and A together", capacity, 0)];
        columns = new int[rows.length];
    }

    Triplets add(Pattern pattern, int firstRow) {
        int[] starts = pattern.columnStarts();
        int[] indices = pattern.rowIndices();
        for (int j = 0; j < pattern.columns(); j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                rows[count] = firstRow + indices[p];
                columns[count++] = j;
            }
        }
        return this;
    }

    Triplets addDiagonal(int order) {
        for (int j = 0; j < order; j++) {
            rows[count] = j;
            columns[count++] = j;
        }
        return this;
    }

    SymmetricPattern toPattern(int order) {
        return SymmetricPattern.coordinate(order, rows, columns);
    }
}
