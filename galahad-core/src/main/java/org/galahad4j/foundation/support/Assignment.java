package org.galahad4j.foundation.support;

import java.util.List;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.InvalidInputException;

/**
 * A value for one field of a control.
 *
 * @param path the nested controls that lead to the field, and then the field
 * @param value a value of the field's {@link Property#plainType}
 */
public record Assignment(List<Property> path, Object value) {
    /** Reads the value from text in the forms that specfiles allow. */
    public static Assignment parse(List<Property> path, String text) {
        Class<?> type = path.getLast().plainType();
        if (type == boolean.class) {
            return new Assignment(path, FortranText.logical(text));
        }
        if (text.isEmpty()) {
            throw new InvalidInputException("the value is missing");
        }
        if (type == int.class) {
            return new Assignment(path, (int) FortranText.integer(text, Integer.MIN_VALUE, Integer.MAX_VALUE));
        }
        if (type == long.class) {
            return new Assignment(path, FortranText.integer(text, Long.MIN_VALUE, Long.MAX_VALUE));
        }
        if (type == double.class) {
            return new Assignment(path, FortranText.real(text));
        }
        Property field = path.getLast();
        // A prefix keeps its quotes, as in C and Fortran.
        String value = field.name().equals("prefix") ? text : Log.unquoted(text);
        if (field.type().isEnum()) {
            Property.constantNamed(field.type(), "the value", value);
        }
        return new Assignment(path, value);
    }

    public void applyTo(Control control) {
        Object owner = control;
        for (Property nested : path.subList(0, path.size() - 1)) {
            owner = nested.get(owner);
        }
        path.getLast().setPlain(owner, value);
    }
}
