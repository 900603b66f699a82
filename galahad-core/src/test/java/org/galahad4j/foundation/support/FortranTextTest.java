package org.galahad4j.foundation.support;

import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FortranTextTest {
    @ParameterizedTest
    @CsvSource({"1.0D-5, 1e-5", "-.5d+1, -5", "+3., 3", "7, 7", "2q2, 200", "1.5-100, 1.5e-100", "1e-999, 0"})
    void readsRealsAsFortranWritesThem(String text, double value) {
        assertEquals(value, FortranText.real(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1e", "1d", "1.5f", "0x10", "NaN", "Infinity", "1 2", "1.2.3"})
    void refusesOtherText(String text) {
        assertRefused("is not a real number", () -> FortranText.real(text));
    }

    @Test
    void namesTheCause() {
        assertRefused("decimal point, not a comma", () -> FortranText.real("1,5D0"));
        assertRefused("too large", () -> FortranText.real("1D309"));
        assertRefused("not an integer", () -> FortranText.integer("1.5", 0, 9));
        assertRefused("not between 0 and 9", () -> FortranText.integer("10", 0, 9));
        assertRefused("not between 0 and 9", () -> FortranText.integer("9".repeat(30), 0, 9));
        assertRefused("yes or no", () -> FortranText.logical("maybe"));
    }

    @ParameterizedTest
    @CsvSource({"'', true", ".true., true", "On, true", "y, true", "F, false", "no, false", ".FALSE., false"})
    void readsLogicals(String text, boolean value) {
        assertEquals(value, FortranText.logical(text));
    }

    @Test
    void quotesOnOneShortLine() {
        assertEquals("'a?b?[0m'", FortranText.quoted("a\nb\033[0m"));
        assertEquals("'" + "x".repeat(40) + "...'", FortranText.quoted("x".repeat(999)));
    }
}
