package org.galahad4j.foundation.support;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.galahad4j.foundation.InvalidInputException;

/** Reads values in the forms that Fortran programs write and accept. */
public final class FortranText {
    /** The exponent starts with E, D or Q, or with its sign alone. */
    private static final Pattern REAL =
            Pattern.compile("([+-]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eEdDqQ]([+-]?\\d++)|([+-]\\d++))?");

    private static final int LONGEST_QUOTATION = 40;

    private FortranText() {}

    /** A finite real number such as {@code 1.0D-5}. */
    public static double real(String text) {
        Matcher parts = REAL.matcher(text);
        if (!parts.matches()) {
            String hint = REAL.matcher(text.replace(',', '.')).matches() ? "; write a decimal point, not a comma" : "";
            throw new InvalidInputException(quoted(text) + " is not a real number" + hint);
        }
        String exponent = parts.group(2) != null ? parts.group(2) : parts.group(3);
        double value = Double.parseDouble(exponent == null ? parts.group(1) : parts.group(1) + "e" + exponent);
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(quoted(text) + " is too large for double precision");
        }
        return value;
    }

    /** An integer from {@code least} to {@code most}. */
    public static long integer(String text, long least, long most) {
        try {
            long value = Long.parseLong(text);
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException malformed) {
            if (!text.matches("[+-]?\\d+")) {
                throw new InvalidInputException(quoted(text) + " is not an integer");
            }
        }
        throw new InvalidInputException(quoted(text) + " is not between " + least + " and " + most);
    }

    /** A logical value; empty text means true. */
    public static boolean logical(String text) {
        return switch (text.toUpperCase(Locale.ROOT)) {
            case "", "ON", "TRUE", ".TRUE.", "T", "YES", "Y" -> true;
            case "OFF", "FALSE", ".FALSE.", "F", "NO", "N" -> false;
            default -> throw new InvalidInputException(quoted(text) + " is not a logical value such as yes or no");
        };
    }

    /** A user's text for a message: in quotes, on one line, and cut short if it is long. */
    public static String quoted(String text) {
        boolean cut = text.length() > LONGEST_QUOTATION;
        return "'" + Log.printable(cut ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + "'";
    }
}
