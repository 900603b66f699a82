package org.galahad4j.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.junit.jupiter.api.function.Executable;

/** Assertions that the tests of every package need. */
public final class Checks {
    private Checks() {}

    public static void assertAtMost(double limit, double actual, String what) {
        assertTrue(actual <= limit, () -> what + " is " + actual + ", above " + limit);
    }

    public static void assertContains(String wanted, String text) {
        assertTrue(text.contains(wanted), () -> "'" + wanted + "' is not in '" + text + "'");
    }

    /** Asserts that a call is refused with status -3 and a message that contains {@code cause}. */
    public static void assertRefused(String cause, Executable call) {
        assertRefused(Status.RESTRICTION_VIOLATED, cause, call);
    }

    public static void assertRefused(Status status, String cause, Executable call) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, call);
        assertContains(cause, refusal.getMessage());
        assertEquals(status, refusal.status());
    }

    /** The list that will receive every line printed under this control. */
    public static List<String> printedLines(Control control) {
        List<String> lines = new ArrayList<>();
        control.printTo((_, _, line) -> lines.add(line));
        return lines;
    }
}
