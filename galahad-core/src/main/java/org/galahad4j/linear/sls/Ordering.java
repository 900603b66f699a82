package org.galahad4j.linear.sls;

import org.galahad4j.foundation.Coded;

/** How {@link Sls} orders a sparse matrix. */
public enum Ordering implements Coded {
    /** The better of minimum degree and nested dissection. It has the code of GALAHAD's default. */
    AUTOMATIC(3),
    /** As {@link #AUTOMATIC}, under the code with which some packages leave the choice to the solver. */
    SOLVER_DEFAULT(0),
    /** Approximate minimum degree, with dense rows set aside. */
    MINIMUM_DEGREE(1),
    /** Multilevel nested dissection, whether or not it pays. */
    NESTED_DISSECTION(-3),
    /** Reverse Cuthill-McKee, or the given order if that is as narrow. */
    BANDWIDTH(6);

    private final int code;

    Ordering(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return switch (other) {
            case 2, 4 -> this == MINIMUM_DEGREE;
            case 5 -> this == BANDWIDTH;
            default -> this == AUTOMATIC;
        };
    }
}
