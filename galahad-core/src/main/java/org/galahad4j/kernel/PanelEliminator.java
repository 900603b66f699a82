package org.galahad4j.kernel;

import java.util.Arrays;

/**
 * Eliminates the columns of a narrow panel one pivot at a time. The whole panel is kept up to date, so the stability
 * tests of Duff and Reid (1983) see true values.
 */
final class PanelEliminator {
    /** A 2 by 2 pivot whose determinant lost more than this to cancellation is better taken as two 1 by 1 pivots. */
    private static final double LEAST_DETERMINANT_SHARE = 0.5;

    private final Front front;
    private final SchurUpdate update;
    private final Modifications modifications;

    PanelEliminator(Front front, SchurUpdate update, Modifications modifications) {
        this.front = front;
        this.update = update;
        this.modifications = modifications;
    }

    /** Eliminates the columns from first up to end in order, and returns the first that has no pivot, or end. */
    int inOrder(PivotRule rule, int first, int end) {
        for (int j = first; j < end; j++) {
            double below = rule.mode() == PivotRule.Mode.MADE_POSITIVE ? largestOther(j, j, j) : 0;
            double pivot = rule.pivotInOrder(front.get(j, j), front.errors.magnitude(j), below);
            if (Double.isNaN(pivot)) {
                return j;
            }
            eliminateSingle(j, replaced(j, pivot), end);
        }
        return end;
    }

    /** Eliminates every column in order, raising each pivot to at least {@code least} in size. */
    void statically(double least, int first, int end) {
        for (int j = first; j < end; j++) {
            double entry = front.get(j, j);
            eliminateSingle(j, replaced(j, Math.abs(entry) < least ? Math.copySign(least, entry) : entry), end);
        }
    }

    private double replaced(int j, double pivot) {
        modifications.record(front.variables[j], pivot - front.get(j, j));
        return pivot;
    }

    /** Eliminates stable pivots until none is left, and returns where the columns that failed begin. */
    int withPivoting(PivotRule rule, double threshold, int first, int end) {
        int next = first;
        int failuresInRow = 0;
        for (int candidate = first; failuresInRow < end - next; ) {
            int eliminated = tryPivot(rule, threshold, next, candidate, end);
            next += eliminated;
            failuresInRow = eliminated == 0 ? failuresInRow + 1 : 0;
            candidate = candidate + 1 < end ? Math.max(candidate + 1, next) : next;
        }
        return next;
    }

    /** Eliminates column j, alone or with a partner, at position next. Returns how many columns that took. */
    private int tryPivot(PivotRule rule, double threshold, int next, int j, int end) {
        double diagonal = front.get(j, j);
        boolean vanishes = Math.abs(diagonal) <= rule.zeroLevel(front.errors.magnitude(j));
        if (vanishes && rule.least() == 0 && isNegligible(rule, next, j)) {
            front.swap(next, j);
            Arrays.fill(front.values, front.start(next), front.start(next + 1), 0);
            setPivot(next, 0, 0, next);
            return 1;
        }
        if (!vanishes && Math.abs(diagonal) >= threshold * largestOther(next, j, j)) {
            front.swap(next, j);
            eliminateSingle(next, diagonal, end);
            return 1;
        }
        int partner = bestPartner(next, j, end);
        if (partner == j || !isStablePair(rule, threshold, next, j, partner)) {
            return 0;
        }
        front.swap(next, Math.min(j, partner));
        front.swap(next + 1, Math.max(j, partner));
        eliminatePair(next, end);
        return 2;
    }

    private boolean isNegligible(PivotRule rule, int next, int j) {
        for (int i = next; i < front.order(); i++) {
            if (!isNegligible(rule, front.get(i, j), i, j)) {
                return false;
            }
        }
        return true;
    }

    private boolean isNegligible(PivotRule rule, double entry, int i, int j) {
        return Math.abs(entry)
                <= rule.zeroLevel(Math.sqrt(front.errors.magnitude(i)) * Math.sqrt(front.errors.magnitude(j)));
    }

    /** The row from next up to end with the largest entry of column j, or j if all are zero. */
    int bestPartner(int next, int j, int end) {
        int best = j;
        double largest = 0;
        for (int i = next; i < end; i++) {
            double size = Math.abs(front.get(i, j));
            if (i != j && size > largest) {
                best = i;
                largest = size;
            }
        }
        return best;
    }

    private boolean isStablePair(PivotRule rule, double threshold, int next, int j, int partner) {
        double coupling = front.get(j, partner);
        PivotBlock block = PivotBlock.of(front.get(j, j), coupling, front.get(partner, partner));
        if (isNegligible(rule, coupling, j, partner)
                || !(Math.abs(block.scaledDeterminant()) >= LEAST_DETERMINANT_SHARE)) {
            return false;
        }
        double own = largestOther(next, j, partner);
        double other = largestOther(next, partner, j);
        double scale = threshold * Math.abs(block.inverseScale());
        return scale * (Math.abs(block.second()) * own + other) <= 1
                && scale * (own + Math.abs(block.first()) * other) <= 1;
    }

    /** The largest absolute value in column j from row next on, apart from the diagonal and row {@code skipped}. */
    private double largestOther(int next, int j, int skipped) {
        double largest = 0;
        for (int i = next; i < j; i++) {
            largest = i == skipped ? largest : Math.max(largest, Math.abs(front.get(j, i)));
        }
        int base = front.base(j);
        int gap = Math.max(j, skipped);
        largest = Math.max(largest, Vectors.maxNorm(front.values, base + j + 1, base + gap));
        return Math.max(largest, Vectors.maxNorm(front.values, base + gap + 1, base + front.order()));
    }

    private void eliminateSingle(int j, double pivot, int end) {
        double[] values = front.values;
        int order = front.order();
        int base = front.base(j);
        double inverse = 1 / pivot;
        for (int at = base + j + 1; at < base + order; at++) {
            values[at] *= inverse;
        }
        setPivot(j, pivot, 0, j);
        front.errors.propagate(front, j, Math.abs(pivot));
        update.apply(front, j, j + 1, j + 1, end);
    }

    private void eliminatePair(int j, int end) {
        double[] values = front.values;
        int left = front.base(j);
        int right = front.base(j + 1);
        setPivot(j, values[left + j], values[left + j + 1], j + 1);
        setPivot(j + 1, values[right + j + 1], values[left + j + 1], j);
        PivotBlock block = PivotBlock.of(front.pivots[j], front.couplings[j], front.pivots[j + 1]);
        double scale = block.inverseScale();
        values[left + j + 1] = 0;
        for (int i = j + 2; i < front.order(); i++) {
            double u = values[left + i];
            double v = values[right + i];
            values[left + i] = scale * (block.second() * u - v);
            values[right + i] = scale * (block.first() * v - u);
        }
        front.errors.propagate(front, j, Math.abs(front.pivots[j]) + Math.abs(block.coupling()));
        front.errors.propagate(front, j + 1, Math.abs(front.pivots[j + 1]) + Math.abs(block.coupling()));
        update.apply(front, j, j + 2, j + 2, end);
    }

    private void setPivot(int j, double pivot, double coupling, int partner) {
        front.pivots[j] = pivot;
        front.couplings[j] = coupling;
        front.partners[j] = partner;
    }
}
