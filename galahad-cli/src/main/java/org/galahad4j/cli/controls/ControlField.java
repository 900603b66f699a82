package org.galahad4j.cli.controls;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Property;

/** A field of one control object, as people read it. */
record ControlField(Control owner, Property property) {
    static List<ControlField> of(Control control) {
        return Property.of(control.getClass()).stream()
                .filter(property -> property.setting() != null)
                .map(property -> new ControlField(control, property))
                .toList();
    }

    /** The name in the C struct, or else the Java name in that style. */
    String name() {
        return Structs.layout(Packages.nameOf(owner.getClass()) + "_control_type").stream()
                .flatMap(struct -> struct.memberLayouts().stream())
                .flatMap(member -> member.name().stream())
                .filter(name -> Choice.sameName(name, property.name()))
                .findFirst()
                .orElseGet(() -> property.name().replaceAll("(?=[A-Z])", "_").toLowerCase(Locale.ROOT));
    }

    String keyword() {
        return setting().keyword();
    }

    String meaning() {
        return setting().meaning();
    }

    private Setting setting() {
        return Objects.requireNonNull(property.setting());
    }

    boolean isNested() {
        return Control.class.isAssignableFrom(property.type());
    }

    Control nested() {
        return (Control) property.get(owner);
    }

    /** The value as a specfile gives it. */
    String value() {
        return switch (property.getPlain(owner)) {
            case Boolean flag -> flag ? "yes" : "no";
            case String text -> text.isEmpty() ? "\"\"" : text;
            case Object number -> number.toString();
        };
    }
}
