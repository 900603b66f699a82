package org.galahad4j.foundation.support;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.InvalidInputException;

/** Reads a specfile: sections from {@code BEGIN NAME} to {@code END}, with a keyword and its value on each line. */
public final class Specfile {
    /** A longer file is of another kind. */
    private static final int MOST_LINES = 100_000;

    private record Command(String place, String section, String keyword, String value) {}

    private final List<Section> sections;
    private final List<String> warnings = new ArrayList<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final Set<String> begun = new HashSet<>();

    private Specfile(Control control) {
        sections = Section.of(control.getClass());
    }

    /**
     * Hands each setting for {@code control} to {@code target}, which may refuse one with an {@link
     * InvalidInputException}. Returns the warnings, after printing them. An unreadable file sets nothing.
     */
    public static List<String> read(Path path, Control control, Consumer<Assignment> target) {
        Specfile specfile = new Specfile(control);
        List<Command> commands;
        try (TextFile file = TextFile.open(Require.present("the specfile", path))) {
            commands = specfile.commands(file);
        }
        if (specfile.sections.stream().noneMatch(section -> specfile.begun.contains(section.name()))) {
            specfile.warnings.add(path + ": there is no line BEGIN "
                    + specfile.sections.getFirst().name());
        }
        commands.forEach(command -> specfile.apply(command, target));
        Log log = new Log(control);
        specfile.warnings.forEach(warning -> log.error("warning: " + warning));
        return List.copyOf(specfile.warnings);
    }

    private List<Command> commands(TextFile file) {
        List<Command> commands = new ArrayList<>();
        for (String line = file.nextLine(); line != null; line = file.nextLine()) {
            if (file.lineNumber() > MOST_LINES) {
                throw file.mistake("a specfile may have at most " + MOST_LINES + " lines");
            }
            String[] words = withoutComment(line).strip().split("\\s+", 2);
            String rest = words.length > 1 ? words[1] : "";
            if (words[0].equalsIgnoreCase("BEGIN")) {
                begin(rest.split("\\s+", 2)[0].toUpperCase(Locale.ROOT), file);
            } else if (words[0].equalsIgnoreCase("END")) {
                open.poll();
            } else if (!words[0].isEmpty() && !open.isEmpty()) {
                commands.add(new Command(file.located(""), open.element(), words[0], rest));
            }
        }
        open.stream()
                .filter(this::isRead)
                .forEach(name -> warnings.add(file.located("section " + name + " has no END")));
        return commands;
    }

    /** Only the first section of a name counts, as in GALAHAD. */
    private void begin(String name, TextFile file) {
        boolean first = begun.add(name);
        if (!first && isRead(name)) {
            warnings.add(file.located("section " + name + " is repeated; only the first is read"));
        }
        open.push(first ? name : "");
    }

    private boolean isRead(String name) {
        return sections.stream().anyMatch(section -> section.name().equals(name));
    }

    private void apply(Command command, Consumer<Assignment> target) {
        try {
            for (Section section : sections) {
                if (section.name().equals(command.section())) {
                    List<Property> path = section.find(command.keyword())
                            .orElseThrow(() -> new InvalidInputException("not a keyword of " + section.name()));
                    target.accept(Assignment.parse(path, command.value()));
                }
            }
        } catch (InvalidInputException unusable) {
            warnings.add(
                    command.place() + FortranText.quoted(command.keyword()) + " is ignored: " + unusable.getMessage());
        }
    }

    /** A comment starts at ! or * outside quotes. */
    private static String withoutComment(String line) {
        char quote = 0;
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (quote != 0) {
                quote = next == quote ? 0 : quote;
            } else if (next == '"' || next == '\'') {
                quote = next;
            } else if (next == '!' || next == '*') {
                return line.substring(0, i);
            }
        }
        return line;
    }
}
