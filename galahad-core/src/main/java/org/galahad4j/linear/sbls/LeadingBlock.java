package org.galahad4j.linear.sbls;

import java.util.function.IntToDoubleFunction;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.linear.saddle.Triplets;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** Forms G. Its pattern holds the whole diagonal, so that a perturbation needs no new analysis. */
final class LeadingBlock {
    @FunctionalInterface
    private interface Selection {
        boolean keeps(int row, int column);
    }

    private LeadingBlock() {}

    static SymmetricMatrix of(
            Preconditioner choice,
            SymmetricMatrix h,
            double @Nullable [] d,
            @Nullable Basis basis,
            SblsControl control) {
        int n = h.order();
        return switch (choice) {
            case AUTOMATIC, FULL -> part(h, (_, _) -> true);
            case IDENTITY -> diagonal(n, _ -> 1);
            case DIAGONAL -> {
                double least = Require.finite("minDiagonal", control.minDiagonal);
                yield diagonal(n, j -> Math.max(h.diagonal(j), least));
            }
            case BAND -> part(h, (i, j) -> i - j <= Math.max(control.semiBandwidth, 0));
            case GIVEN_DIAGONAL -> diagonal(n, j -> d == null ? 1 : d[j]);
            case H22, IMPLICIT_H22 -> part(h, (i, j) -> !isBasic(basis, i) && !isBasic(basis, j));
            case H22_AND_H21 -> part(h, (i, j) -> !isBasic(basis, i) || !isBasic(basis, j));
            case IMPLICIT_IDENTITY -> diagonal(n, j -> isBasic(basis, j) ? 0 : 1);
        };
    }

    /** Adds to the diagonal, but not that of the variables in {@code spared}. */
    static SymmetricMatrix shifted(SymmetricMatrix g, double shift, @Nullable Basis spared) {
        SymmetricMatrix sum = new SymmetricMatrix(g.pattern());
        System.arraycopy(g.values(), 0, sum.values(), 0, g.values().length);
        for (int j = 0; j < g.order(); j++) {
            sum.values()[g.pattern().columnStarts()[j]] += isBasic(spared, j) ? 0 : shift;
        }
        return sum;
    }

    private static boolean isBasic(@Nullable Basis basis, int variable) {
        return basis != null && basis.isBasic(variable);
    }

    private static SymmetricMatrix diagonal(int n, IntToDoubleFunction entry) {
        Triplets entries = new Triplets();
        for (int j = 0; j < n; j++) {
            entries.add(j, j, entry.applyAsDouble(j));
        }
        return entries.symmetric(n);
    }

    private static SymmetricMatrix part(SymmetricMatrix h, Selection selection) {
        Triplets entries = new Triplets();
        for (int j = 0; j < h.order(); j++) {
            entries.add(j, j, selection.keeps(j, j) ? h.diagonal(j) : 0);
        }
        Triplets.forEach(h, (i, j, value) -> {
            if (i != j && selection.keeps(i, j)) {
                entries.add(i, j, value);
            }
        });
        return entries.symmetric(h.order());
    }
}
