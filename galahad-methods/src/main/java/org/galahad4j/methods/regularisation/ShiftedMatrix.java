package org.galahad4j.methods.regularisation;

import java.util.Arrays;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** A matrix on a given pattern plus a multiple of the identity, whether or not that pattern has a diagonal. */
final class ShiftedMatrix {
    private final SymmetricMatrix sum;
    private final int entries;

    ShiftedMatrix(SymmetricPattern pattern) {
        int n = pattern.order();
        entries = pattern.entries();
        int[] rows = Arrays.copyOf(pattern.rowIndices(), entries + n);
        int[] columns = new int[entries + n];
        for (int j = 0; j < n; j++) {
            Arrays.fill(columns, pattern.columnStarts()[j], pattern.columnStarts()[j + 1], j);
            rows[entries + j] = j;
            columns[entries + j] = j;
        }
        sum = new SymmetricMatrix(SymmetricPattern.coordinate(n, rows, columns));
    }

    /** The sum for these compressed values. The next call overwrites it. */
    SymmetricMatrix of(double[] values, double shift) {
        SymmetricPattern pattern = sum.pattern();
        Arrays.fill(sum.values(), 0);
        for (int k = 0; k < pattern.valueCount(); k++) {
            sum.values()[pattern.slotOf(k)] += k < entries ? values[k] : shift;
        }
        return sum;
    }
}
