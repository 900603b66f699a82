package org.galahad4j.foundation;

/** An enum constant that GALAHAD knows by a number. */
public interface Coded {
    /** GALAHAD's number for this constant. */
    int code();

    /** Whether this constant also stands for {@code code}, a number that no constant has as its own. */
    default boolean covers(int code) {
        return false;
    }
}
