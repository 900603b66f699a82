package org.galahad4j.matrix;

/** The pattern of an m by n matrix. Duplicates are summed. Indices are 0-based unless a base is given. */
public final class GeneralPattern extends Pattern {
    private GeneralPattern(int m, int n, Entries entries) {
        super(m, n, entries, false);
    }

    /** Entry k lies in row {@code rows[k]} and column {@code columns[k]}. */
    public static GeneralPattern coordinate(int m, int n, int[] rows, int[] columns) {
        return coordinate(m, n, rows, columns, IndexBase.ZERO);
    }

    /** As {@link #coordinate(int, int, int[], int[])}, with indices from {@code base}. */
    public static GeneralPattern coordinate(int m, int n, int[] rows, int[] columns, IndexBase base) {
        return new GeneralPattern(m, n, Entries.coordinate(rows, columns, base));
    }

    /** Row i holds the entries from {@code pointers[i]} up to {@code pointers[i + 1]}. */
    public static GeneralPattern sparseByRows(int m, int n, int[] pointers, int[] columns) {
        return sparseByRows(m, n, pointers, columns, IndexBase.ZERO);
    }

    /** As {@link #sparseByRows(int, int, int[], int[])}, with indices and pointers from {@code base}. */
    public static GeneralPattern sparseByRows(int m, int n, int[] pointers, int[] columns, IndexBase base) {
        return new GeneralPattern(m, n, Entries.sparseByRows(m, pointers, columns, base));
    }

    /** Column j holds the entries from {@code pointers[j]} up to {@code pointers[j + 1]}. */
    public static GeneralPattern sparseByColumns(int m, int n, int[] pointers, int[] rows) {
        return sparseByColumns(m, n, pointers, rows, IndexBase.ZERO);
    }

    /** As {@link #sparseByColumns(int, int, int[], int[])}, with indices and pointers from {@code base}. */
    public static GeneralPattern sparseByColumns(int m, int n, int[] pointers, int[] rows, IndexBase base) {
        return new GeneralPattern(m, n, Entries.sparseByColumns(n, pointers, rows, base));
    }

    /** Every entry, row after row. */
    public static GeneralPattern dense(int m, int n) {
        return of(StorageScheme.DENSE, m, n);
    }

    /** The pattern of any scheme that needs no index arrays. */
    public static GeneralPattern of(StorageScheme scheme, int m, int n) {
        return new GeneralPattern(m, n, Entries.implied(scheme, m, n, false));
    }

    /** The matrix that has these values, given in the order of this pattern's scheme. */
    public GeneralMatrix withValues(double... values) {
        GeneralMatrix matrix = new GeneralMatrix(this);
        matrix.setValues("values", values);
        return matrix;
    }
}
