package org.galahad4j.matrix.io;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.FortranText;
import org.galahad4j.foundation.support.TextFile;

/** Walks through the lines of a file that are not blank, and through the blank-separated fields of each. */
final class Fields {
    final TextFile file;

    private String line = "";
    private int start;
    private int end;

    Fields(TextFile file) {
        this.file = file;
    }

    /** Moves to the next line that is not blank, if there is one. */
    boolean nextLine() {
        for (String next = file.nextLine(); next != null; next = file.nextLine()) {
            use(next);
            if (!next.isBlank()) {
                return true;
            }
        }
        use("");
        return false;
    }

    /** Moves to the next line that holds more than a comment, if there is one. */
    boolean nextData() {
        while (nextLine()) {
            if (hasNext()) {
                return true;
            }
        }
        return false;
    }

    /** Takes this text in place of the current line. */
    void use(String text) {
        line = text;
        end = 0;
    }

    String line() {
        return line;
    }

    /** Whether a field comes before the end of the line, or before a comment. */
    boolean hasNext() {
        while (end < line.length() && line.charAt(end) == ' ') {
            end++;
        }
        return end < line.length() && line.charAt(end) != '%' && line.charAt(end) != '#' && line.charAt(end) != '!';
    }

    private void advance(String what) {
        if (!hasNext()) {
            throw mistake(what + " is missing" + (file.isUnfinished() ? "; the file is truncated" : ""));
        }
        start = end;
        while (end < line.length() && line.charAt(end) != ' ') {
            end++;
        }
    }

    String word(String what) {
        advance(what);
        return line.substring(start, end);
    }

    /** The next field as an integer from {@code least}, which is not negative, to {@code most}. */
    int integer(String what, int least, int most) {
        advance(what);
        int value = Decimals.natural(line, start, end);
        if (value >= least && value <= most) {
            return value;
        }
        try {
            return (int) FortranText.integer(line.substring(start, end), least, most);
        } catch (InvalidInputException malformed) {
            throw mistake(what + " " + malformed.getMessage());
        }
    }

    double real() {
        advance("the value");
        double value = Decimals.parse(line, start, end);
        try {
            return Double.isNaN(value) ? FortranText.real(line.substring(start, end)) : value;
        } catch (InvalidInputException malformed) {
            throw mistake(String.valueOf(malformed.getMessage()));
        }
    }

    /** Whether the field last read has one of these characters anywhere after its sign. */
    boolean lastHas(String characters) {
        for (int i = start + Decimals.signLength(line, start); i < end; i++) {
            if (characters.indexOf(line.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Refuses a line that holds more than was read from it. */
    void endLine() {
        if (hasNext()) {
            throw mistake("the line should end before " + FortranText.quoted(line.substring(end)));
        }
    }

    InvalidInputException mistake(String cause) {
        return file.mistake(cause);
    }

    InvalidInputException truncated(long read, long promised, String what) {
        return mistake("the file is truncated: it ends after " + read + " of " + promised + " " + what);
    }
}
