package org.galahad4j.linear.sls;

import org.galahad4j.ordering.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * The factors as a caller sees them: in the matrix's own numbering, with the scaling undone.
 *
 * @param scaling the diagonal of S if the factors are those of S A S
 * @param work a vector in the analysed order
 */
record Factors(Factorization method, double @Nullable [] scaling, double[] work) {
    void solve(double[] x) {
        load(x, true);
        method.solveLower(work);
        method.pivots().solve(work);
        method.solveUpper(work);
        store(x, true);
    }

    void solve(Part part, double[] x) {
        boolean lower = part == Part.L || part == Part.S;
        load(x, lower);
        if (lower) {
            method.solveLower(work);
        }
        switch (part) {
            case D -> method.pivots().solve(work);
            case S -> method.pivots().solveRoot(work);
            case U -> method.solveUpper(work);
            case L -> {}
        }
        store(x, part == Part.U);
    }

    private void load(double[] x, boolean scale) {
        int[] order = method.order();
        double[] factors = scale ? scaling : null;
        for (int k = 0; k < order.length; k++) {
            work[k] = factors == null ? x[order[k]] : x[order[k]] * factors[order[k]];
        }
    }

    private void store(double[] x, boolean scale) {
        int[] order = method.order();
        double[] factors = scale ? scaling : null;
        for (int k = 0; k < order.length; k++) {
            x[order[k]] = factors == null ? work[k] : work[k] * factors[order[k]];
        }
    }

    BlockDiagonal blockDiagonal() {
        int[] order = method.order();
        Pivots pivots = method.pivots();
        double[] diagonal = new double[order.length];
        double[] couplings = new double[order.length];
        int[] partners = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            diagonal[order[k]] = pivots.diagonal[k];
            couplings[order[k]] = pivots.couplings[k];
            partners[order[k]] = order[pivots.partners[k]];
        }
        return new BlockDiagonal(diagonal, couplings, partners, Permutations.select(order, method.sequence()));
    }
}
