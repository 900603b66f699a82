package org.galahad4j.ffi;

import java.util.function.Supplier;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.IndexBase;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.matrix.StorageScheme;
import org.galahad4j.matrix.SymmetricPattern;

/**
 * The five arguments that give a matrix's pattern in C. Only those that its scheme needs are read.
 *
 * @param prefix what stands before {@code type}, {@code ne}, {@code row}, {@code col} and {@code ptr}, such as "H_"
 */
record PatternArguments(Call call, String prefix, IndexBase base) {
    SymmetricPattern symmetric(int n) {
        Require.size("n", n, 1);
        return naming(() -> switch (scheme()) {
            case COORDINATE -> SymmetricPattern.coordinate(n, indices("row", count()), indices("col", count()), base);
            case SPARSE_BY_ROWS -> {
                int[] pointers = indices("ptr", n + 1);
                yield SymmetricPattern.sparseByRows(n, pointers, indicesFor(pointers, "col"), base);
            }
            case SPARSE_BY_COLUMNS -> {
                int[] pointers = indices("ptr", n + 1);
                yield SymmetricPattern.sparseByColumns(n, pointers, indicesFor(pointers, "row"), base);
            }
            default -> SymmetricPattern.of(scheme(), n);
        });
    }

    GeneralPattern general(int m, int n) {
        Require.size("m", m, 0);
        Require.size("n", n, 1);
        return naming(() -> switch (scheme()) {
            case COORDINATE -> GeneralPattern.coordinate(m, n, indices("row", count()), indices("col", count()), base);
            case SPARSE_BY_ROWS -> {
                int[] pointers = m == 0 ? new int[] {base.first()} : indices("ptr", m + 1);
                yield GeneralPattern.sparseByRows(m, n, pointers, indicesFor(pointers, "col"), base);
            }
            case SPARSE_BY_COLUMNS -> {
                int[] pointers = indices("ptr", n + 1);
                yield GeneralPattern.sparseByColumns(m, n, pointers, indicesFor(pointers, "row"), base);
            }
            default -> GeneralPattern.of(scheme(), m, n);
        });
    }

    private StorageScheme scheme() {
        return StorageScheme.named(call.text(prefix + "type"));
    }

    /** ARC, TRU and DPS call it plain ne, beside H_row. */
    private int count() {
        String name = call.signature().has(prefix + "ne") ? prefix + "ne" : "ne";
        return Require.size(name, call.integer(name), 0);
    }

    private int[] indices(String name, int count) {
        return call.integers(prefix + name, count);
    }

    private int[] indicesFor(int[] pointers, String name) {
        return indices(name, Pattern.entriesPointedAt(pointers.length - 1, pointers, base));
    }

    /** Several matrices may be in one call, so a complaint says which it is about. */
    private <P> P naming(Supplier<P> reader) {
        try {
            return reader.get();
        } catch (InvalidInputException mistake) {
            String matrix = prefix.isEmpty() ? "" : "matrix " + prefix.replace("_", ": ");
            throw new InvalidInputException(mistake.status(), matrix + mistake.getMessage());
        }
    }
}
