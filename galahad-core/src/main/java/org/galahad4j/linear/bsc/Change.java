package org.galahad4j.linear.bsc;

import org.galahad4j.foundation.Coded;

/** How A differs from the one that {@link Bsc#form} last saw. */
public enum Change implements Coded {
    /** Not at all; D may differ. */
    NONE(0),
    /** In its values. */
    VALUES(1),
    /** In its values and its pattern. */
    STRUCTURE(2),
    /** In its pattern, and only the pattern of S is wanted. */
    STRUCTURE_ONLY(3);

    private final int code;

    Change(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }

    @Override
    public boolean covers(int other) {
        return this == (other < 0 ? NONE : STRUCTURE_ONLY);
    }
}
