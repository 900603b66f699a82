package org.galahad4j.nonlinear.loop;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Forms the ratio of actual to predicted decrease. With a memory of several points it is the better of two ratios, the
 * second measured from the highest of those points (Toint, Mathematical Programming 77, 1997).
 */
final class History {
    /** Rounding errors in an objective, in units in its last place, besides one for each unknown. */
    private static final int NOISE = 10;

    /** An earlier point, and the decrease that was predicted for the step from it. */
    private record Earlier(double value, double predicted) {}

    private final Deque<Earlier> newestFirst = new ArrayDeque<>();
    private final int memory;
    private final double relativeNoise;

    /** A value near zero may be a difference of larger terms, for whose size the values so far, up to 1, stand. */
    private double leastScale;

    History(int memory, int n) {
        this.memory = memory;
        relativeNoise = (NOISE + (double) n) * Math.ulp(1.0);
    }

    /** Noise is added to both decreases, so that a step whose effect is lost in rounding counts as a success. */
    double ratio(Trial trial) {
        double magnitude = Math.abs(trial.from.value);
        leastScale = Math.max(leastScale, Math.min(1, magnitude));
        double noise = relativeNoise * Math.max(magnitude, leastScale);
        if (trial.to.failed() || !(trial.predicted + noise > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        double ratio = (trial.from.value - trial.to.value + noise) / (trial.predicted + noise);
        double highest = trial.from.value;
        double predicted = trial.predicted + noise;
        double fromHighest = ratio;
        for (Earlier earlier : newestFirst) {
            predicted += earlier.predicted;
            if (earlier.value > highest) {
                highest = earlier.value;
                fromHighest = (highest - trial.to.value) / predicted;
            }
        }
        double better = Math.max(ratio, fromHighest);
        return Double.isNaN(better) ? Double.NEGATIVE_INFINITY : better;
    }

    void accept(Trial trial) {
        newestFirst.addFirst(new Earlier(trial.from.value, Math.max(trial.predicted, 0)));
        if (newestFirst.size() >= memory) {
            newestFirst.removeLast();
        }
    }
}
