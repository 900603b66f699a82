package org.galahad4j.foundation.support;

import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.galahad4j.testing.Checks.printedLines;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.Status;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.SlsControl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecfileTest {
    static final class OuterControl extends Control {
        @Setting(keyword = "step-size", meaning = "A real.")
        public double stepSize = 1;

        @Setting(keyword = "be-careful", meaning = "A logical.")
        public boolean careful;

        @Setting(keyword = "solver", meaning = "A name.")
        public LinearSolver solver = LinearSolver.SSIDS;

        @Setting(meaning = "Under its usual name.")
        public final SlsControl slsControl = new SlsControl();

        @Setting(keyword = "SLS-S", meaning = "Under a name of its own.")
        public final SlsControl secondControl = new SlsControl();
    }

    private static final String TEXT = """
            text outside a section is ignored
            BEGIN OUTER SPECIFICATIONS
              step-size 2.5e-3 ! a comment
              * another
              be-careful
              BEGIN SLS
                pivot-control 2
              END SLS
              solver sytr
            END OUTER SPECIFICATIONS
            BEGIN OTHER
              step-size 9
            END
            BEGIN SLS-S
              print-level 3
            END
            """;

    private final OuterControl control = new OuterControl();
    private final List<String> printed = printedLines(control);

    private List<String> read(String text) {
        return SavedText.read(text, control::readSpecfile);
    }

    @Test
    void readsTheSameInEveryForm() {
        SavedText.forms(TEXT).forEach((form, contents) -> {
            OuterControl read = new OuterControl();
            assertEquals(List.of(), SavedText.read(contents, read::readSpecfile), form);
            assertEquals(
                    List.of(2.5e-3, true, LinearSolver.SYTR, 2, 0, 3),
                    List.of(
                            read.stepSize,
                            read.careful,
                            read.solver,
                            read.slsControl.pivotControl.code(),
                            read.slsControl.printLevel,
                            read.secondControl.printLevel),
                    form);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "step-size 0,5 | not a comma",
                "step-size | the value is missing",
                "step-size 1 2 | not a real number",
                "step-sise 3 | not a keyword of OUTER",
                "solver best | must be one of ssids",
                "be-careful perhaps | yes or no",
                "print-level 3000000000 | not between"
            })
    void aBadLineWarnsAndChangesNothing(String line, String cause) {
        List<String> warnings = read("BEGIN OUTER\n" + line + "\nprintout-device 7\nEND\n");
        assertEquals(1, warnings.size());
        assertContains(".txt, line 2: ", warnings.getFirst());
        assertContains(cause, printed.getFirst());
        assertEquals(
                List.of(1.0, false, LinearSolver.SSIDS, 0, 7),
                List.of(control.stepSize, control.careful, control.solver, control.printLevel, control.out));
    }

    @Test
    void quotesProtectBlanksAndCommentSigns() {
        read("BEGIN SLS\nmatrix-file-name 'a b!.out' ! name\noutput-line-prefix \"* \"\nEND");
        assertEquals("a b!.out", control.slsControl.matrixFileName);
        assertEquals("\"* \"", control.slsControl.prefix);
    }

    @Test
    void warnsOfSectionsThatAreAbsentRepeatedOrOpen() {
        assertContains("there is no line BEGIN OUTER", read("step-size 2").getFirst());
        assertContains("has no END", read("BEGIN OUTER\nstep-size 2").getFirst());
        assertContains(
                "line 4: section OUTER is repeated",
                read("BEGIN OUTER\nstep-size 3\nEND\nBEGIN OUTER\nstep-size 4\nEND")
                        .getFirst());
        assertEquals(3, control.stepSize);
    }

    @Test
    void aFileThatIsRefusedSetsNothing() {
        assertRefused(Status.IO_ERROR, "at most 100000 lines", () -> read(TEXT + "\n".repeat(100_000)));
        assertEquals(1, control.stepSize);
    }

    @Property(seed = "8", tries = 400)
    void aDamagedFileGivesWarningsOrIsRefused(@ForAll long seed) {
        OuterControl target = new OuterControl();
        List<String> lines = printedLines(target);
        try {
            List<String> warnings = SavedText.read(SavedText.mutated(TEXT, new Random(seed)), target::readSpecfile);
            assertEquals(warnings.size(), lines.size());
            warnings.forEach(warning -> assertContains(".txt", warning));
            assertTrue(Double.isFinite(target.stepSize));
        } catch (InvalidInputException refusal) {
            assertContains(".txt", refusal.getMessage());
            assertEquals(1, target.stepSize);
        }
    }
}
