package org.galahad4j.matrix;

import java.util.Locale;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.FortranText;

/** How a caller lays out a matrix. A symmetric matrix gives its lower triangle. */
public enum StorageScheme {
    /** A row, a column and a value for each entry, in any order. */
    COORDINATE,
    /** Row after row, with a column for each entry and a pointer to the start of each row. */
    SPARSE_BY_ROWS,
    /** Column after column, with a row for each entry and a pointer to the start of each column. */
    SPARSE_BY_COLUMNS,
    /** Every value, row after row. */
    DENSE,
    /** Every value, column after column. */
    DENSE_BY_COLUMNS,
    /** The values on the diagonal. */
    DIAGONAL,
    /** One value, which fills the diagonal. */
    SCALED_IDENTITY,
    /** Ones on the diagonal; no values are given. */
    IDENTITY,
    /** No entries. */
    ZERO;

    /** The scheme with one of GALAHAD's names, in any case. */
    public static StorageScheme named(String name) {
        String wanted = name.strip().toUpperCase(Locale.ROOT);
        for (StorageScheme scheme : values()) {
            if (scheme.name().equals(wanted)) {
                return scheme;
            }
        }
        return switch (wanted) {
            case "DENSE_BY_ROWS" -> DENSE;
            case "NONE" -> ZERO;
            default ->
                throw new InvalidInputException(FortranText.quoted(name)
                        + " is not a storage scheme; use coordinate, sparse_by_rows, sparse_by_columns, dense,"
                        + " dense_by_columns, diagonal, scaled_identity, identity or zero");
        };
    }
}
