package org.galahad4j.matrix;

import org.galahad4j.foundation.support.Require;

/**
 * The pattern of a symmetric matrix, held as its lower triangle. An entry given above the diagonal stands for its
 * mirror image, and duplicates are summed. Indices are 0-based unless a base is given.
 */
public final class SymmetricPattern extends Pattern {
    private SymmetricPattern(int n, Entries entries) {
        super(n, n, entries, true);
    }

    /** Entry k lies in row {@code rows[k]} and column {@code columns[k]}. */
    public static SymmetricPattern coordinate(int n, int[] rows, int[] columns) {
        return coordinate(n, rows, columns, IndexBase.ZERO);
    }

    /** As {@link #coordinate(int, int[], int[])}, with indices from {@code base}. */
    public static SymmetricPattern coordinate(int n, int[] rows, int[] columns, IndexBase base) {
        return new SymmetricPattern(order(n), Entries.coordinate(rows, columns, base));
    }

    /** Row i holds the entries from {@code pointers[i]} up to {@code pointers[i + 1]}. */
    public static SymmetricPattern sparseByRows(int n, int[] pointers, int[] columns) {
        return sparseByRows(n, pointers, columns, IndexBase.ZERO);
    }

    /** As {@link #sparseByRows(int, int[], int[])}, with indices and pointers from {@code base}. */
    public static SymmetricPattern sparseByRows(int n, int[] pointers, int[] columns, IndexBase base) {
        return new SymmetricPattern(order(n), Entries.sparseByRows(n, pointers, columns, base));
    }

    /** Column j holds the entries from {@code pointers[j]} up to {@code pointers[j + 1]}. */
    public static SymmetricPattern sparseByColumns(int n, int[] pointers, int[] rows) {
        return sparseByColumns(n, pointers, rows, IndexBase.ZERO);
    }

    /** As {@link #sparseByColumns(int, int[], int[])}, with indices and pointers from {@code base}. */
    public static SymmetricPattern sparseByColumns(int n, int[] pointers, int[] rows, IndexBase base) {
        return new SymmetricPattern(order(n), Entries.sparseByColumns(n, pointers, rows, base));
    }

    /** The whole lower triangle, row after row. */
    public static SymmetricPattern dense(int n) {
        return of(StorageScheme.DENSE, n);
    }

    /** The diagonal. */
    public static SymmetricPattern diagonal(int n) {
        return of(StorageScheme.DIAGONAL, n);
    }

    /** The pattern of any scheme that needs no index arrays. */
    public static SymmetricPattern of(StorageScheme scheme, int n) {
        return new SymmetricPattern(order(n), Entries.implied(scheme, n, n, true));
    }

    private static int order(int n) {
        return Require.size("n", n, 1);
    }

    /** The number of rows and of columns. */
    public int order() {
        return rows();
    }

    /** The number of given entries that lie above the diagonal. */
    public int upper() {
        return mirrored();
    }

    /** Whether column {@code j} has an entry on the diagonal, which is then the first of that column. */
    public boolean hasDiagonal(int j) {
        int start = columnStarts()[j];
        return start < columnStarts()[j + 1] && rowIndices()[start] == j;
    }

    /** Whether no entry lies off the diagonal. */
    public boolean isDiagonal() {
        int onDiagonal = 0;
        for (int j = 0; j < order(); j++) {
            onDiagonal += hasDiagonal(j) ? 1 : 0;
        }
        return onDiagonal == entries();
    }

    /** The matrix that has these values, given in the order of this pattern's scheme. */
    public SymmetricMatrix withValues(double... values) {
        SymmetricMatrix matrix = new SymmetricMatrix(this);
        matrix.setValues("values", values);
        return matrix;
    }
}
