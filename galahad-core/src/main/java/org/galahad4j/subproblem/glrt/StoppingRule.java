package org.galahad4j.subproblem.glrt;

import org.galahad4j.foundation.Coded;

/** How {@link Glrt} tightens its relative tolerance for a short step, as adaptive regularisation methods need. */
public enum StoppingRule implements Coded {
    /** Not at all. */
    GRADIENT(0),
    /** By min(1, ‖x‖). */
    STEP(1),
    /** By min(1, ‖x‖ / max(1, weight)). */
    STEP_OVER_WEIGHT(2);

    private final int code;

    StoppingRule(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == GRADIENT;
    }

    double factor(double norm, double weight) {
        return switch (this) {
            case GRADIENT -> 1;
            case STEP -> Math.min(1, norm);
            case STEP_OVER_WEIGHT -> Math.min(1, norm / Math.max(1, weight));
        };
    }
}
