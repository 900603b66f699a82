package org.galahad4j.foundation.support;

import org.galahad4j.foundation.Control;

/** Lets a solver steer a nested one without changing its caller's options. */
public final class Controls {
    private Controls() {}

    /** Copies every option, those of nested controls too, and returns {@code to}. */
    public static <C extends Control> C copy(C from, C to) {
        to.printTo(from.output());
        for (Property property : Property.of(from.getClass())) {
            if (property.get(from) instanceof Control nested) {
                copy(nested, (Control) property.get(to));
            } else {
                property.set(to, property.get(from));
            }
        }
        return to;
    }
}
