package org.galahad4j.matrix.io;

import java.util.List;
import java.util.Locale;
import org.galahad4j.foundation.support.FortranText;

/** Reads the Matrix Market exchange format: a banner, comments, a line of sizes, and an entry a line. */
final class MatrixMarketReader {
    private static final String BANNER = "%matrixmarket";

    private final Fields fields;
    private final boolean coordinate;
    private final boolean pattern;
    private final Symmetry symmetry;

    private MatrixMarketReader(Fields fields) {
        this.fields = fields;
        String banner = fields.line().toLowerCase(Locale.ROOT);
        fields.use(banner.substring(banner.indexOf(BANNER) + BANNER.length()));
        choice("the object", "matrix");
        coordinate = choice("the format", "coordinate", "array").equals("coordinate");
        pattern = choice("the type of the values", "real", "double", "integer", "pattern")
                .equals("pattern");
        symmetry = switch (choice("the symmetry", "general", "symmetric", "skew-symmetric", "hermitian")) {
            case "general" -> Symmetry.GENERAL;
            case "skew-symmetric" -> Symmetry.SKEW;
            default -> Symmetry.SYMMETRIC;
        };
        if (pattern && !coordinate) {
            throw fields.mistake("an array cannot be a pattern");
        }
    }

    /** Moves to the banner or, if there is none, to the first line that is not a comment. */
    static boolean findBanner(Fields fields) {
        while (fields.nextLine()) {
            if (fields.hasNext()) {
                return false;
            }
            String comment = fields.line().strip().toLowerCase(Locale.ROOT);
            if (comment.startsWith("%" + BANNER) || comment.startsWith(BANNER)) {
                return true;
            }
        }
        throw fields.mistake("the file is empty, or holds only comments");
    }

    /** Reads from the banner to the end of the file. */
    static Triplets read(Fields fields) {
        return new MatrixMarketReader(fields).matrix();
    }

    private String choice(String what, String... known) {
        String word = fields.word(what);
        if (!List.of(known).contains(word)) {
            throw fields.mistake(
                    what + " is " + FortranText.quoted(word) + " but must be " + String.join(" or ", known));
        }
        return word;
    }

    private Triplets matrix() {
        if (!fields.nextData()) {
            throw fields.mistake("the file is truncated: it ends before the size of the matrix");
        }
        int m = fields.integer("the number of rows", 0, Triplets.LARGEST_DIMENSION);
        int n = fields.integer("the number of columns", 0, Triplets.LARGEST_DIMENSION);
        long count = coordinate ? fields.integer("the number of entries", 0, Triplets.MOST_ENTRIES) : arraySize(m, n);
        fields.endLine();
        Triplets entries = new Triplets(fields.file, m, n, count, symmetry);
        if (coordinate) {
            readCoordinates(entries, count);
        } else {
            readArray(entries, count);
        }
        if (fields.nextData()) {
            throw fields.mistake("there are more entries than the " + count + " that the header promises");
        }
        return entries;
    }

    private void readCoordinates(Triplets entries, long count) {
        for (int entry = 0; entry < count; entry++) {
            nextEntry(entry, count);
            int row = fields.integer("the row index", 1, entries.rowCount);
            int column = fields.integer("the column index", 1, entries.columnCount);
            entries.add(row - 1, column - 1, pattern ? 1 : fields.real());
            fields.endLine();
        }
    }

    private long arraySize(long m, long n) {
        return symmetry == Symmetry.GENERAL ? m * n : n * (n + 1) / 2 - n * firstRow(0);
    }

    private int firstRow(int column) {
        return switch (symmetry) {
            case GENERAL -> 0;
            case SYMMETRIC -> column;
            case SKEW -> column + 1;
        };
    }

    /** Zeros are left out, so that a sparse matrix that was saved as an array is sparse again. */
    private void readArray(Triplets entries, long count) {
        int entry = 0;
        for (int column = 0; column < entries.columnCount; column++) {
            for (int row = firstRow(column); row < entries.rowCount; row++) {
                nextEntry(entry++, count);
                double value = fields.real();
                fields.endLine();
                if (Double.compare(value, 0) != 0) {
                    entries.add(row, column, value);
                }
            }
        }
    }

    private void nextEntry(int read, long count) {
        if (!fields.nextData()) {
            throw fields.truncated(read, count, "entries");
        }
    }
}
