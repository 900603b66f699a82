package org.galahad4j.matrix.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.galahad4j.foundation.support.FortranText;

/**
 * Reads an assembled Harwell- or Rutherford-Boeing matrix. A title, line counts, the type with the sizes, and Fortran
 * formats are followed by column pointers, row indices and values. Right-hand sides after them are not read.
 */
final class BoeingReader {
    private static final Pattern TYPE_LINE =
            Pattern.compile(" *[rcipq][suhzr][ae] +[-+\\d].*", Pattern.CASE_INSENSITIVE);

    /** A format in brackets, which may hold one more pair. */
    private static final Pattern FORMAT = Pattern.compile("\\([^()]*+(?:\\([^()]*+\\)[^()]*+)?\\)");

    private BoeingReader() {}

    /** Reads from the current line, which is the title unless that is blank. */
    static Triplets read(Fields fields) {
        boolean rightHandSides = findTypeLine(fields);
        String type = fields.word("the type").toLowerCase(Locale.ROOT);
        if (type.charAt(0) == 'c' || type.charAt(2) == 'e') {
            throw fields.mistake("the matrix is " + (type.charAt(0) == 'c' ? "complex" : "elemental")
                    + ", but only real, assembled ones can be read");
        }
        int m = fields.integer("the number of rows", 0, Triplets.LARGEST_DIMENSION);
        int n = fields.integer("the number of columns", 0, Triplets.LARGEST_DIMENSION);
        int count = fields.integer("the number of entries", 0, Triplets.MOST_ENTRIES);
        Triplets entries = new Triplets(fields.file, m, n, count, symmetry(type));

        nextHeaderLine(fields);
        Matcher formats = FORMAT.matcher(fields.line());
        FormattedBlock pointers = block(fields, formats, "column pointers", n + 1);
        FormattedBlock rows = block(fields, formats, "row indices", count);
        boolean valued = type.charAt(0) == 'r' || type.charAt(0) == 'i';
        FormattedBlock values = valued ? block(fields, formats, "values", count) : null;
        if (rightHandSides) {
            nextHeaderLine(fields);
        }

        int[] starts = readPointers(fields, pointers, n, count);
        for (int column = 0; column < n; column++) {
            for (int entry = starts[column]; entry < starts[column + 1]; entry++) {
                entries.add(rows.integer("the row index", 1, m) - 1, column, 1);
            }
        }
        for (int entry = 0; values != null && entry < count; entry++) {
            entries.set(entry, values.real());
        }
        return entries;
    }

    /** Returns whether the line of counts before it announces right-hand sides, which add a line to the header. */
    private static boolean findTypeLine(Fields fields) {
        String first = fields.line();
        long firstNumber = fields.file.lineNumber();
        for (int line = 0; line < 2; line++) {
            String[] counts = fields.line().strip().split(" +", -1);
            if (fields.nextLine() && TYPE_LINE.matcher(fields.line()).matches()) {
                return counts.length > 4 && !counts[4].matches("0+");
            }
        }
        throw fields.file.mistake(
                firstNumber,
                FortranText.quoted(first.strip())
                        + " starts neither a %%MatrixMarket file nor a complete Harwell- or Rutherford-Boeing header");
    }

    private static Symmetry symmetry(String type) {
        return switch (type.charAt(1)) {
            case 's', 'h' -> Symmetry.SYMMETRIC;
            case 'z' -> Symmetry.SKEW;
            default -> Symmetry.GENERAL;
        };
    }

    private static void nextHeaderLine(Fields fields) {
        if (!fields.nextLine()) {
            throw fields.mistake("the file is truncated: it ends within the header");
        }
    }

    private static FormattedBlock block(Fields fields, Matcher formats, String contents, int count) {
        if (!formats.find()) {
            throw fields.mistake("the format of the " + contents + " is missing");
        }
        return new FormattedBlock(fields, formats.group(), contents, count);
    }

    private static int[] readPointers(Fields fields, FormattedBlock block, int n, int count) {
        IntStream.Builder pointers = IntStream.builder();
        int pointer = 1;
        for (int column = 0; column <= n; column++) {
            pointer = block.integer("the column pointer", pointer, column == 0 ? 1 : count + 1);
            pointers.add(pointer);
        }
        if (pointer != count + 1) {
            throw fields.mistake("the pointers cover " + (pointer - 1) + " entries but the header promises " + count);
        }
        return pointers.build().toArray();
    }
}
