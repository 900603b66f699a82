package org.galahad4j.cli.controls;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Assignment;
import org.galahad4j.foundation.support.FortranText;
import org.galahad4j.foundation.support.Property;

/**
 * A value for a control, in a form that applies to a Java control and to a C struct alike.
 *
 * @param path the names of the nested controls and then of the field
 * @param value a number, a boolean or a string
 */
public record Choice(List<String> path, Serializable value) implements Serializable {
    /** Reads {@code name=value}, where the name is a field or a keyword, perhaps after nested controls and dots. */
    public static Choice parse(String text, Class<?> control) {
        int sign = text.indexOf('=');
        if (sign < 0) {
            throw new InvalidInputException("it must have the form name=value");
        }
        List<Property> path = find(List.of(text.substring(0, sign).split("[.%]", -1)), control);
        return of(Assignment.parse(path, text.substring(sign + 1).strip()));
    }

    public static Choice of(Assignment assignment) {
        return new Choice(assignment.path().stream().map(Property::name).toList(), (Serializable) assignment.value());
    }

    public void applyTo(Control control) {
        new Assignment(find(path, control.getClass()), value).applyTo(control);
    }

    /** Whether two spellings name the same field, as {@code print_level} and {@code printLevel} do. */
    public static boolean sameName(String one, String other) {
        return plain(one).equals(plain(other));
    }

    private static String plain(String name) {
        return name.strip().replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }

    private static List<Property> find(List<String> names, Class<?> control) {
        List<Property> path = new ArrayList<>();
        for (String name : names) {
            Class<?> owner = path.isEmpty() ? control : path.getLast().type();
            boolean nested = path.size() + 1 < names.size();
            List<Property> candidates = Property.of(owner).stream()
                    .filter(property -> Control.class.isAssignableFrom(property.type()) == nested)
                    .toList();
            path.add(candidates.stream()
                    .filter(property -> sameName(property.name(), name))
                    .findFirst()
                    .or(() -> candidates.stream()
                            .filter(property -> hasKeyword(property, name))
                            .findFirst())
                    .orElseThrow(() -> unknown(name, nested, owner)));
        }
        return path;
    }

    private static boolean hasKeyword(Property property, String name) {
        var setting = property.setting();
        return setting != null && !setting.keyword().isEmpty() && sameName(setting.keyword(), name);
    }

    private static InvalidInputException unknown(String name, boolean nested, Class<?> owner) {
        String known = Packages.nameOf(owner);
        return new InvalidInputException(known + " has no " + (nested ? "nested control " : "control ")
                + FortranText.quoted(name) + (nested ? "" : "; 'galahad spec " + known + "' lists the keywords"));
    }
}
