package org.galahad4j.foundation;

import org.galahad4j.foundation.support.Property;

/** An {@link Inform} or a part of one, such as its times: a group of public fields that can be copied. */
public abstract class Report implements Cloneable {
    protected Report() {}

    /** A copy that later calls do not change. Lists in a report are immutable, so they are shared. */
    final Report snapshot() {
        try {
            Report copy = (Report) clone();
            for (Property property : Property.of(getClass())) {
                if (Report.class.isAssignableFrom(property.type())) {
                    property.set(copy, ((Report) property.get(this)).snapshot());
                }
            }
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
