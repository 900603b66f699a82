package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** Forms H + λM or, with constraints, [H + λM, sA'; sA, 0], where s makes the two blocks alike in size. */
final class Assembly {
    final SymmetricMatrix matrix;

    /** The usual case, which needs no pattern of its own: only the diagonal of H changes. */
    private final boolean shiftsDiagonal;

    Assembly(Matrices parts) {
        SymmetricPattern h = parts.h().pattern();
        SymmetricMatrix m = parts.metric().matrix;
        shiftsDiagonal = parts.a() == null && (m == null || m.pattern().isDiagonal()) && hasWholeDiagonal(h);
        matrix = new SymmetricMatrix(shiftsDiagonal ? h : join(parts));
    }

    private static boolean hasWholeDiagonal(SymmetricPattern pattern) {
        for (int j = 0; j < pattern.order(); j++) {
            if (!pattern.hasDiagonal(j)) {
                return false;
            }
        }
        return true;
    }

    private static SymmetricPattern join(Matrices parts) {
        int n = parts.order();
        SymmetricMatrix m = parts.metric().matrix;
        GeneralMatrix a = parts.a();
        long entries = (long) parts.h().values().length + (m == null ? n : m.values().length);
        Triplets triplets = new Triplets(entries + (a == null ? 0 : a.values().length));
        triplets.add(parts.h().pattern(), 0);
        if (m == null) {
            triplets.addDiagonal(n);
        } else {
            triplets.add(m.pattern(), 0);
        }
        if (a != null) {
            triplets.add(a.pattern(), n);
        }
        return triplets.toPattern(n + parts.constraints());
    }

    /** The matrices must have the patterns that this assembly was made for. */
    void form(Matrices parts, double multiplier) {
        double[] values = matrix.values();
        SymmetricMatrix m = parts.metric().matrix;
        int next = 0;
        if (shiftsDiagonal) {
            Vectors.copy(parts.h().values(), values);
        } else {
            Arrays.fill(values, 0);
            next = add(1, parts.h().values(), 0);
        }
        if (shiftsDiagonal || m == null) {
            int[] starts = matrix.pattern().columnStarts();
            for (int j = 0; j < parts.order(); j++) {
                values[starts[j]] += multiplier * parts.metric().diagonal(j);
            }
            next += parts.order();
        } else {
            next = add(multiplier, m.values(), next);
        }
        GeneralMatrix a = parts.a();
        if (a != null) {
            double size = Vectors.maxNorm(values);
            add(size == 0 ? 1 : Math.scalb(1.0, Math.getExponent(size)), a.values(), next);
        }
    }

    private int add(double factor, double[] part, int first) {
        double[] values = matrix.values();
        Pattern pattern = matrix.pattern();
        for (int p = 0; p < part.length; p++) {
            values[pattern.slotOf(first + p)] += factor * part[p];
        }
        return first + part.length;
    }
}
