package org.galahad4j.cli;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes maps, strings, numbers and booleans as JSON, in ASCII and on one line. NaN becomes null. */
final class Json {
    private Json() {}

    static String text(Object value) {
        return switch (value) {
            case Map<?, ?> map ->
                map.entrySet().stream()
                        .map(entry -> text(entry.getKey()) + ": " + text(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
            case String string -> string.chars().mapToObj(Json::escaped).collect(Collectors.joining("", "\"", "\""));
            case Double real when !Double.isFinite(real) -> "null";
            default -> value.toString();
        };
    }

    private static String escaped(int character) {
        if (character < ' ' || character > '~') {
            return String.format(Locale.ROOT, "\\u%04x", character);
        }
        return (character == '"' || character == '\\' ? "\\" : "") + (char) character;
    }
}
