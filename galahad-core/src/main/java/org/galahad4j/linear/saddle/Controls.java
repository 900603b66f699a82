package org.galahad4j.linear.saddle;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.support.Property;

/** Lets a solver steer a nested one without changing its caller's options. */
public final class Controls {
    private Controls() {}

    /** Copies every option, those of nested controls too. */
    public static <C extends Control> void copy(C from, C to) {
        to.printTo(from.output());
        for (Property property : Property.of(from.getClass())) {
            if (property.get(from) instanceof Control nested) {
                copy(nested, (Control) property.get(to));
            } else {
                property.set(to, property.get(from));
            }
        }
    }
}
