package org.galahad4j.subproblem.factorized;

import org.galahad4j.foundation.Coded;

/** How much of a matrix has changed since the last solve. */
public enum Change implements Coded {
    /** Nothing, so work done for its values is kept. If the values prove to differ, the work is done again. */
    NONE(0),
    /** Its values. */
    VALUES(1),
    /** Perhaps its pattern too. An analysis is kept all the same until another pattern is imported. */
    STRUCTURE(2);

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
        return this == (other < 0 ? NONE : STRUCTURE);
    }
}
