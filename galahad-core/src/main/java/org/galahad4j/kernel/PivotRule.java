package org.galahad4j.kernel;

/**
 * How pivots are chosen and judged.
 *
 * @param threshold for {@link Mode#THRESHOLD}: no entry of L exceeds its reciprocal
 * @param absoluteZero a pivot of at most this size counts as zero
 * @param relativeZero so does one of at most this fraction of the magnitudes that cancelled in it
 * @param least if positive, no pivot is delayed, and a smaller one is raised to this size
 * @param growthLimit for {@link Mode#MADE_POSITIVE}: the bound on each entry of L times the root of its pivot, squared
 */
public record PivotRule(
        Mode mode, double threshold, double absoluteZero, double relativeZero, double least, double growthLimit) {
    public enum Mode {
        /** 1 by 1 and 2 by 2 pivots that pass a stability test, in any order. */
        THRESHOLD,
        /** The diagonal in order; it must stay positive. */
        POSITIVE,
        /** The diagonal in order; it must not vanish. */
        NONZERO,
        /** The diagonal in order, raised where necessary after Gill, Murray and Wright (1981). */
        MADE_POSITIVE
    }

    /** The size up to which an entry that was formed from this magnitude counts as zero. */
    public double zeroLevel(double magnitude) {
        return Math.max(absoluteZero, relativeZero * magnitude);
    }

    /**
     * The pivot to use for a diagonal entry in the modes that keep the order, or NaN if there is none.
     *
     * @param largestBelow the largest absolute value below the entry, which only {@link Mode#MADE_POSITIVE} reads
     */
    public double pivotInOrder(double entry, double magnitude, double largestBelow) {
        if (mode == Mode.MADE_POSITIVE) {
            boolean negligible = Math.abs(entry) <= zeroLevel(magnitude);
            double size = negligible ? Math.max(least, Math.abs(entry)) : Math.abs(entry);
            return Math.max(size, largestBelow * (largestBelow / growthLimit));
        }
        return (mode == Mode.POSITIVE ? entry : Math.abs(entry)) > zeroLevel(magnitude) ? entry : Double.NaN;
    }
}
