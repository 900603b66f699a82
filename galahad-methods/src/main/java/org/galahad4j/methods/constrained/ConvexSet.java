package org.galahad4j.methods.constrained;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;

/** A closed convex set that is not empty, known by its projection. */
@FunctionalInterface
public interface ConvexSet {
    /** Overwrites {@code x} with the nearest point of the set, in the 2-norm. */
    void project(double[] x);

    /** The whole space. */
    static ConvexSet everywhere() {
        return _ -> {};
    }

    /** The points between two vectors, whose entries may be infinite. */
    static ConvexSet box(double[] lower, double[] upper) {
        double[] low = Require.present("lower", lower).clone();
        double[] high = Require.length("upper", upper, low.length).clone();
        for (int j = 0; j < low.length; j++) {
            if (!(low[j] <= high[j]) || low[j] == Double.POSITIVE_INFINITY || high[j] == Double.NEGATIVE_INFINITY) {
                throw new InvalidInputException(
                        Status.BAD_BOUNDS, "no x[" + j + "] lies between " + low[j] + " and " + high[j]);
            }
        }
        return x -> Arrays.setAll(Require.length("x", x, low.length), j -> Math.min(Math.max(x[j], low[j]), high[j]));
    }
}
