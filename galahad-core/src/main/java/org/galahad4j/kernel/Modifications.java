package org.galahad4j.kernel;

/** A tally of the pivots that were changed to let a factorization go on. */
public final class Modifications {
    private int count;
    private int firstVariable = Integer.MAX_VALUE;
    private double largest;

    /** Notes a change to a variable's pivot; a change of zero is none. */
    public void record(int variable, double change) {
        if (change != 0) {
            count++;
            firstVariable = Math.min(firstVariable, variable);
            largest = Math.max(largest, Math.abs(change));
        }
    }

    /** Moves the tally of {@code other} into this one. */
    public void takeFrom(Modifications other) {
        count += other.count;
        firstVariable = Math.min(firstVariable, other.firstVariable);
        largest = Math.max(largest, other.largest);
        other.count = 0;
        other.firstVariable = Integer.MAX_VALUE;
        other.largest = 0;
    }

    public int count() {
        return count;
    }

    /** The least variable whose pivot was changed, if any was. */
    public int firstVariable() {
        return firstVariable;
    }

    public double largest() {
        return largest;
    }
}
