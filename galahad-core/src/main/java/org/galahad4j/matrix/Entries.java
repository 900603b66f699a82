package org.galahad4j.matrix;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;

/** The row and column of each entry of a matrix in any scheme, in the caller's order. Arrays are only read. */
record Entries(StorageScheme scheme, int[] rows, int[] columns, IndexBase base) {
    static Entries coordinate(int[] rows, int[] columns, IndexBase base) {
        if (Require.present("the row indices", rows).length != Require.present("the column indices", columns).length) {
            throw new InvalidInputException(
                    "there are " + rows.length + " row indices but " + columns.length + " column indices");
        }
        return new Entries(StorageScheme.COORDINATE, rows, columns, base);
    }

    static Entries sparseByRows(int rowCount, int[] pointers, int[] columns, IndexBase base) {
        int[] rows = expand(Require.size("the number of rows", rowCount, 0), pointers, columns, base);
        return new Entries(StorageScheme.SPARSE_BY_ROWS, rows, columns, base);
    }

    static Entries sparseByColumns(int columnCount, int[] pointers, int[] rows, IndexBase base) {
        int[] columns = expand(Require.size("the number of columns", columnCount, 0), pointers, rows, base);
        return new Entries(StorageScheme.SPARSE_BY_COLUMNS, rows, columns, base);
    }

    /** The entries of a scheme that has no index arrays. */
    static Entries implied(StorageScheme scheme, int rowCount, int columnCount, boolean symmetric) {
        Require.size("the number of rows", rowCount, 0);
        Require.size("the number of columns", columnCount, 0);
        return switch (scheme) {
            case DENSE, DENSE_BY_COLUMNS -> dense(scheme, rowCount, columnCount, symmetric);
            case DIAGONAL, SCALED_IDENTITY, IDENTITY -> {
                int[] diagonal = new int[Math.min(rowCount, columnCount)];
                Arrays.setAll(diagonal, i -> i);
                yield new Entries(scheme, diagonal, diagonal, IndexBase.ZERO);
            }
            case ZERO -> new Entries(scheme, new int[0], new int[0], IndexBase.ZERO);
            case COORDINATE, SPARSE_BY_ROWS, SPARSE_BY_COLUMNS ->
                throw new InvalidInputException("the scheme " + scheme + " needs index arrays");
        };
    }

    private static Entries dense(StorageScheme scheme, int rowCount, int columnCount, boolean symmetric) {
        long all = symmetric ? rowCount * (rowCount + 1L) / 2 : (long) rowCount * columnCount;
        int[] outer = new int[Require.size("the number of entries of the dense matrix", all, 0)];
        int[] inner = new int[outer.length];
        boolean byRows = scheme == StorageScheme.DENSE;
        int next = 0;
        for (int line = 0; line < (byRows ? rowCount : columnCount); line++) {
            int from = symmetric && !byRows ? line : 0;
            int to = !byRows ? rowCount : symmetric ? line + 1 : columnCount;
            for (int i = from; i < to; i++, next++) {
                outer[next] = line;
                inner[next] = i;
            }
        }
        return new Entries(scheme, byRows ? outer : inner, byRows ? inner : outer, IndexBase.ZERO);
    }

    /** Turns pointers into the index of the line (row or column) that each entry lies in. */
    private static int[] expand(int lines, int[] pointers, int[] indices, IndexBase base) {
        int count = Pattern.entriesPointedAt(lines, pointers, base);
        if (Require.present("the index array", indices).length < count) {
            throw new InvalidInputException(
                    "the pointers cover " + count + " entries but there are " + indices.length + " indices");
        }
        int first = base.first();
        int[] expanded = new int[count];
        for (int line = 0; line < lines; line++) {
            for (int entry = pointers[line] - first; entry < pointers[line + 1] - first; entry++) {
                expanded[entry] = line + first;
            }
        }
        return expanded;
    }

    /** An index array that goes with pointers may be longer than they need. */
    int count() {
        return Math.min(rows.length, columns.length);
    }
}
