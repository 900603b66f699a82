package org.galahad4j.matrix.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galahad4j.foundation.support.FortranText;

/**
 * Lines of numbers that were written with a Fortran format such as {@code (16I5)} or {@code (1P,4D20.12)}. Numbers may
 * touch, so the format's columns are used wherever blanks do not separate the expected number of them.
 */
final class FormattedBlock {
    private static final Pattern FORMAT = Pattern.compile("(?:(?<scale>[-+]?\\d{1,2})P,?)?(?<repeat>[1-9]\\d{0,3})?"
            + "(?:\\((?:(?<innerScale>[-+]?\\d{1,2})P,?)?)?"
            + "(?<letter>[IFEDG]|ES)(?<width>[1-9]\\d{0,2})(?:\\.(?<decimals>\\d+)(?:E\\d+)?)?\\)?");

    private final Fields fields;
    private final String contents;
    private final int count;
    private final int perLine;
    private final int width;
    private final int scale;
    private final boolean impliesDecimals;
    private int read;
    private boolean columnsFilled;

    /** Prepares to read {@code count} numbers, starting on a new line. The format comes with its brackets. */
    FormattedBlock(Fields fields, String format, String contents, int count) {
        this.fields = fields;
        this.contents = contents;
        this.count = count;
        Matcher parts = FORMAT.matcher(
                format.substring(1, format.length() - 1).replace(" ", "").toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw fields.mistake(FortranText.quoted(format) + " is not a format such as (16I5) or (1P,4E20.12)");
        }
        perLine = number(parts, "repeat", 1);
        width = number(parts, "width", 0);
        scale = number(parts, "scale", number(parts, "innerScale", 0));
        impliesDecimals = !parts.group("letter").equals("I")
                && parts.group("decimals") != null
                && !parts.group("decimals").equals("0");
    }

    private static int number(Matcher parts, String group, int otherwise) {
        return parts.group(group) == null ? otherwise : Integer.parseInt(parts.group(group));
    }

    int integer(String what, int least, int most) {
        advance();
        return fields.integer(what, least, most);
    }

    double real() {
        advance();
        double value = fields.real();
        if (impliesDecimals && value != 0 && !fields.lastHas(".")) {
            throw fields.mistake("the value " + value + " needs a decimal point, or its format would scale it");
        }
        // As in Fortran, a scale factor applies only to a number without an exponent.
        return scale == 0 || fields.lastHas("eEdDqQ+-") ? value : value / Math.pow(10, scale);
    }

    private void advance() {
        if (read % perLine == 0) {
            if (!fields.nextLine()) {
                throw fields.truncated(read, count, contents);
            }
            int expected = Math.min(perLine, count - read);
            // Old compilers wrote a blank for the plus sign of an exponent.
            String line = fields.line()
                    .replace("E ", "E+")
                    .replace("D ", "D+")
                    .replace("e ", "e+")
                    .replace("d ", "d+");
            // If the lines before it filled their columns, a last line that does not was cut within a number.
            if (fields.file.isUnfinished() && columnsFilled && line.length() < expected * width) {
                throw fields.truncated(read + line.length() / width, count, contents);
            }
            columnsFilled = line.length() >= expected * width;
            fields.use(words(line) == expected ? line : separated(line, expected));
        }
        read++;
    }

    private static int words(String line) {
        int words = 0;
        for (int i = 0; i < line.length(); i++) {
            words += line.charAt(i) != ' ' && (i == 0 || line.charAt(i - 1) == ' ') ? 1 : 0;
        }
        return words;
    }

    /** The line cut at the format's columns. */
    private String separated(String line, int expected) {
        StringBuilder separated = new StringBuilder();
        for (int end = width; end <= expected * width; end += width) {
            if (end > line.length() || line.charAt(end - 1) == ' ') {
                throw fields.mistake("the line should hold " + expected + " " + contents + " of " + width
                        + " characters each" + (fields.file.isUnfinished() ? "; the file is truncated" : ""));
            }
            String field = line.substring(end - width, end).strip();
            if (field.contains(" ")) {
                throw fields.mistake(FortranText.quoted(field) + " should be one of the " + contents);
            }
            separated.append(field).append(' ');
        }
        return separated.toString();
    }
}
