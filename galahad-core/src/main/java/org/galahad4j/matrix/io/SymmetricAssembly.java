package org.galahad4j.matrix.io;

import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** Makes a symmetric matrix of a file's entries, and refuses those that do not describe one. */
final class SymmetricAssembly {
    /** A product such as Q D Q' leaves its triangles apart by rounding errors, which stay well below this. */
    private static final double ROUNDING = 1e-12;

    private SymmetricAssembly() {}

    static SymmetricMatrix of(Triplets entries) {
        entries.requireSquare();
        if (entries.symmetry != Symmetry.GENERAL) {
            requireOneTriangle(entries);
        }
        if (entries.symmetry == Symmetry.SKEW) {
            entries.mirror();
        }
        SymmetricPattern given = pattern(entries);
        double[] values =
                entries.symmetry == Symmetry.SYMMETRIC ? entries.sums(given, 0) : meanOfTriangles(entries, given);
        return SymmetricPattern.sparseByColumns(given.order(), given.columnStarts(), given.rowIndices())
                .withValues(values);
    }

    private static SymmetricPattern pattern(Triplets entries) {
        entries.trim();
        return SymmetricPattern.coordinate(entries.rowCount, entries.rows, entries.columns);
    }

    /** An entry may stand on either side of the diagonal. On both, it would silently count twice. */
    static void requireOneTriangle(Triplets entries) {
        if (!hasEntryOn(1, entries) || !hasEntryOn(-1, entries)) {
            return;
        }
        SymmetricPattern pattern = pattern(entries);
        int[] sides = new int[pattern.entries()];
        for (int entry = 0; entry < entries.count; entry++) {
            if (sides[pattern.slotOf(entry)] * side(entries, entry) < 0) {
                throw entries.mistake(
                        entry,
                        "both " + entries.place(entry) + " and " + entries.mirroredPlace(entry)
                                + " are given; a file that holds both triangles must be marked general");
            }
            sides[pattern.slotOf(entry)] = side(entries, entry);
        }
    }

    private static int side(Triplets entries, int entry) {
        return Integer.signum(entries.rows[entry] - entries.columns[entry]);
    }

    private static boolean hasEntryOn(int side, Triplets entries) {
        for (int entry = 0; entry < entries.count; entry++) {
            if (side(entries, entry) == side) {
                return true;
            }
        }
        return false;
    }

    private static double[] meanOfTriangles(Triplets entries, SymmetricPattern pattern) {
        double[] lower = entries.sums(pattern, 1);
        double[] upper = entries.sums(pattern, -1);
        for (int entry = 0; entry < entries.count; entry++) {
            int slot = pattern.slotOf(entry);
            if (lower[slot] != upper[slot]) {
                double scale = Math.abs(lower[slot])
                        + diagonalRoot(pattern, lower, entries.rows[entry])
                                * diagonalRoot(pattern, lower, entries.columns[entry]);
                if (Math.abs(lower[slot] - upper[slot]) > ROUNDING * scale) {
                    throw entries.mistake(entry, asymmetry(entries, entry, lower[slot], upper[slot]));
                }
                lower[slot] += (upper[slot] - lower[slot]) / 2;
                upper[slot] = lower[slot];
            }
        }
        return lower;
    }

    private static double diagonalRoot(SymmetricPattern pattern, double[] values, int j) {
        return pattern.hasDiagonal(j) ? Math.sqrt(Math.abs(values[pattern.columnStarts()[j]])) : 0;
    }

    private static String asymmetry(Triplets entries, int entry, double lower, double upper) {
        int side = side(entries, entry);
        return "the matrix is not symmetric: entry " + entries.place(entry) + " is " + (side > 0 ? lower : upper)
                + " but " + entries.mirroredPlace(entry) + " is " + (side > 0 ? upper : lower)
                + (hasEntryOn(-side, entries) ? "" : "; a file that holds one triangle must be marked symmetric");
    }
}
