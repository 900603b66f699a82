package org.galahad4j.cli.controls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.support.Property;
import org.galahad4j.foundation.support.Section;

/** Writes a specfile that gives every keyword of a package its default, under a comment with its meaning. */
public final class SpecfileTemplate {
    /** The Fortran library reads no further in a line. */
    private static final int WIDTH = 80;

    private static final int VALUE_COLUMN = 52;

    private final StringBuilder text = new StringBuilder();

    private SpecfileTemplate() {}

    public static String of(Control defaults) {
        Map<String, List<Control>> sections = new LinkedHashMap<>();
        for (Section section : Section.of(defaults.getClass())) {
            Object control = defaults;
            for (Property nested : section.path()) {
                control = nested.get(control);
            }
            sections.computeIfAbsent(section.name(), _ -> new ArrayList<>()).add((Control) control);
        }
        SpecfileTemplate template = new SpecfileTemplate();
        sections.forEach(template::section);
        return template.text.toString().strip() + "\n";
    }

    private void section(String name, List<Control> controls) {
        List<ControlField> fields = ControlField.of(controls.getFirst()).stream()
                .filter(field -> !field.isNested() && !field.keyword().isEmpty())
                .toList();
        text.append("BEGIN ").append(name).append(" SPECIFICATIONS\n");
        for (ControlField field : fields) {
            if (field.property().isHonoured()) {
                comment(field.meaning());
                line(field, controls);
            }
        }
        List<ControlField> idle =
                fields.stream().filter(field -> !field.property().isHonoured()).toList();
        if (!idle.isEmpty()) {
            comment("The following are accepted and have no effect.");
            idle.forEach(field -> line(field, controls));
        }
        text.append("END ").append(name).append(" SPECIFICATIONS\n\n");
    }

    /** A section sets all the nested controls of its name, so a default that they do not share is left as a comment. */
    private void line(ControlField field, List<Control> controls) {
        boolean shared = controls.stream()
                .allMatch(control ->
                        new ControlField(control, field.property()).value().equals(field.value()));
        String start = (shared ? "  " : "! ") + field.keyword() + " ";
        text.append(start)
                .repeat(' ', Math.max(0, VALUE_COLUMN - start.length()))
                .append(field.value())
                .append('\n');
    }

    private void comment(String sentence) {
        StringBuilder line = new StringBuilder("!");
        for (String word : sentence.split(" ", -1)) {
            if (line.length() + 1 + word.length() > WIDTH) {
                text.append(line).append('\n');
                line.setLength(1);
            }
            line.append(' ').append(word);
        }
        text.append(line).append('\n');
    }
}
