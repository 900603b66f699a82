package org.galahad4j.foundation.support;

import java.util.Locale;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Output;

/** Prints lines as a control asks: on its units, at its level, behind its prefix. */
public final class Log {
    private final Control control;

    public Log(Control control) {
        this.control = control;
    }

    /** Whether progress of this level is printed. Ask before preparing a costly line. */
    public boolean enabled(int level) {
        return control.printLevel >= level && control.out > 0;
    }

    /** Prints a line of progress if its level is enabled. */
    @SuppressWarnings("AnnotateFormatMethod") // the annotation would become a dependency of the library
    public void print(int level, String format, Object... arguments) {
        if (enabled(level)) {
            write(Output.Kind.REPORT, control.out, String.format(Locale.ROOT, format, arguments));
        }
    }

    /** Prints an error or a warning on the error unit, whatever the level. */
    public void error(String line) {
        write(Output.Kind.PROBLEM, control.error, line);
    }

    /** Prints on a unit of the caller's choice, unless that is not positive. */
    public void write(Output.Kind kind, int unit, String line) {
        if (unit > 0) {
            control.output().write(kind, unit, printable(unquoted(control.prefix) + line));
        }
    }

    /** The text without the pair of quotes that encloses it, if there is one. */
    public static String unquoted(String text) {
        String bare = text.strip();
        boolean quoted = bare.length() >= 2
                && (bare.charAt(0) == '"' || bare.charAt(0) == '\'')
                && bare.charAt(bare.length() - 1) == bare.charAt(0);
        return quoted ? bare.substring(1, bare.length() - 1) : text;
    }

    /** Messages quote users' text, which must not break the line or steer a terminal. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = '?';
            }
        }
        return new String(characters);
    }
}
