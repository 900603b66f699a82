package org.galahad4j.cli.controls;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.support.AtomicFile;
import org.galahad4j.foundation.support.Section;

/** Writes the manual's page of controls from the fields themselves. */
public final class ControlsPage {
    private static final String INTRODUCTION = """
            # Controls

            <!-- `make docs` writes this page from the @Setting annotations. Edit those. -->

            Each control has its name in C and Fortran, a [specfile](specfiles.md) keyword, and a default. In Java the name is in
            camel case: `print_level` is `printLevel`. `galahad spec trs` prints the controls of TRS as a specfile.

            In C, most packages also have `f_indexing`, which says that indices count from 1. A control that is listed as having no
            effect tunes something that this library does not have; it is accepted so that programs and specfiles work unchanged.

            """;

    private final Map<String, Control> packages = Packages.defaults();
    private final StringBuilder text = new StringBuilder(INTRODUCTION);

    private ControlsPage() {}

    /** Writes the page to the file that is named. */
    public static void main(String[] arguments) {
        AtomicFile.write(Path.of(arguments[0]), file -> file.write(text()));
    }

    public static String text() {
        ControlsPage page = new ControlsPage();
        page.text.append(page.packages.keySet().stream().map(ControlsPage::link).collect(Collectors.joining(" · ")));
        page.text.append('\n');
        page.packages.forEach(page::section);
        return page.text.toString();
    }

    private static String link(String name) {
        return "[" + name.toUpperCase(Locale.ROOT) + "](#" + name + ")";
    }

    private void section(String name, Control defaults) {
        text.append("\n## ").append(name.toUpperCase(Locale.ROOT)).append("\n\n");
        text.append("| control | keyword | default | meaning |\n| --- | --- | --- | --- |\n");
        List<ControlField> fields = ControlField.of(defaults);
        fields.stream().filter(field -> field.property().isHonoured()).forEach(this::row);
        String idle = fields.stream()
                .filter(field -> !field.property().isHonoured())
                .map(field -> code(field.name()))
                .collect(Collectors.joining(", "));
        if (!idle.isEmpty()) {
            text.append("\nNo effect: ").append(idle).append(".\n");
        }
    }

    private void row(ControlField field) {
        String keyword = field.isNested() ? "section " + code(sectionOf(field)) : code(field.keyword());
        String value = field.isNested() ? nestedDefaults(field) : code(field.value());
        String meaning = field.meaning().replaceAll("[|*<]", "\\\\$0");
        text.append(String.join(" | ", "| " + code(field.name()), keyword, value, meaning + " |\n"));
    }

    private static String sectionOf(ControlField nested) {
        return Section.of(nested.owner().getClass()).stream()
                .filter(section -> section.path().equals(List.of(nested.property())))
                .findFirst()
                .orElseThrow()
                .name();
    }

    /** Points to the nested package, and lists where this one sets it up differently. */
    private String nestedDefaults(ControlField field) {
        String name = Packages.nameOf(field.property().type());
        Control usual = packages.get(name);
        if (usual == null) {
            return "";
        }
        return "as " + link(name)
                + ControlField.of(field.nested()).stream()
                        .filter(own -> !own.isNested() && !own.name().equals("prefix"))
                        .filter(own -> !own.value().equals(new ControlField(usual, own.property()).value()))
                        .map(own -> ", " + code(own.name() + " " + own.value()))
                        .collect(Collectors.joining());
    }

    private static String code(String text) {
        return text.isEmpty() ? "" : "`" + text + "`";
    }
}
