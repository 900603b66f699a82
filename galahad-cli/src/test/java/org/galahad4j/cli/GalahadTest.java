package org.galahad4j.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.galahad4j.matrix.io.MatrixFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** H has the eigenvector g = (3, 4, 0) with eigenvalue 2, so each answer is a multiple of g that is found by hand. */
class GalahadTest {
    private static final String TRS = "trs --hessian @H --gradient @g --radius 1 ";

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeFiles() throws IOException {
        String banner = "%%MatrixMarket matrix coordinate real ";
        Map<String, String> files = Map.of(
                "H", banner + "symmetric\n3 3 4\n1 1 18\n2 1 -12\n2 2 11\n3 3 7\n",
                "M", banner + "symmetric\n3 3 3\n1 1 4\n2 2 4\n3 3 4\n",
                "A", banner + "general\n1 3 2\n1 1 4\n1 2 -3\n",
                "first", banner + "general\n1 3 1\n1 1 1\n",
                "singular", banner + "symmetric\n3 3 1\n1 1 1\n",
                "unsymmetric", banner + "general\n3 3 2\n2 1 1\n1 2 2\n",
                "indefinite", banner + "symmetric\n3 3 3\n1 1 2\n2 2 2\n3 3 -5\n",
                "g", "3\n4\n0\n",
                "one", "25\n",
                "spec", "BEGIN TRS\nequality-problem yes\nno-such-keyword 1\nEND\n");
        Files.writeString(folder.resolve("loose"), "BEGIN GLTR\nrelative-accuracy-required 2\nEND\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private static Run run(String line) {
        return Run.of(folder, line);
    }

    private static void assertContains(String wanted, String text) {
        assertTrue(text.contains(wanted), () -> "'" + wanted + "' is not in '" + text + "'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sls --matrix @H --rhs @g                                              | -6.25
            sls --matrix @H --solver POTR                                         | -6
            trs --hessian @H --gradient @g --radius 1D0 --constant 10             | 6
            trs --hessian @H --gradient @g --radius 2 --norm @M --constraints @A  | -4
            trs --hessian @H --gradient @g --radius 4 --set equality_problem=yes  | -4
            gltr --hessian @H --gradient @g --radius 2 --norm @M --set f_0=1      | -3
            trek --hessian @H --gradient @g --radius 2 --norm @M --constant 1     | -3
            rqs --hessian @H --gradient @g --weight 3                             | -3
            glrt --hessian @H --gradient @g --weight 3 --power 4                  | -3.25
            nrek --hessian @H --gradient @g --weight 3 --constant 1               | -2
            eqp --hessian @H --gradient @g --constraints @A                       | -6.25
            eqp --hessian @M --gradient @g --constraints @A --offset @one         | 46.875
            psls --matrix @H --rhs @g --set preconditioner=1                      | -6.25
            icfs --matrix @H                                                      | -6
            miqr --matrix @H                                                      | 0
            miqr --matrix @A --rhs @one                                           | 0
            lstr --matrix @H --rhs @g --radius 1                                  | 3
            lsrt --matrix @H --rhs @g --weight 6                                  | 6.5
            l2rt --matrix @H --rhs @g --weight 2 --power 2                        | 4
            """)
    void solvesAndChecks(String line, double objective) {
        Run run = run(line + " --json");
        assertEquals(
                List.of(0, "", "0", "true"),
                List.of(run.exitCode(), run.err(), run.json("status"), run.json("optimal")));
        assertEquals(objective, run.number("objective"), 1e-7);
    }

    @Test
    void reportsInWordsAndWritesTheSolution() {
        Run run = run(TRS + "--output @x");
        String words = run.out().replaceAll(" +", " ");
        List.of(
                        "status success (0)",
                        "objective -4.0000",
                        "multiplier 3.0000",
                        "stationarity",
                        "factorizations",
                        "time",
                        "Solved")
                .forEach(wanted -> assertContains(wanted, words));
        assertArrayEquals(new double[] {-0.6, -0.8, 0}, MatrixFiles.readVector(folder.resolve("x")), 1e-10);
    }

    @Test
    void writesTheSchurComplement() {
        assertEquals(0, run("bsc --matrix @A --diagonal @g --output @S").exitCode());
        assertArrayEquals(
                new double[] {4 * 3 * 4 + 3 * 4 * 3},
                MatrixFiles.readSymmetric(folder.resolve("S")).values());
    }

    @Test
    void aFailedRunLeavesTheOutputAsItWas() throws IOException {
        Path output = Files.writeString(folder.resolve("kept"), "old");
        Run unsolved = run("sls --matrix @singular --rhs @g --output @kept");
        assertEquals(1, unsolved.exitCode());
        assertContains("Not solved", unsolved.out());
        assertEquals(2, run("sls --matrix @H --rhs @one --output @kept").exitCode());
        assertEquals("old", Files.readString(output));
    }

    @Test
    void anUnboundedProgramIsNotSolved() {
        Run run = run("eqp --hessian @singular --gradient @g --constraints @first --json");
        assertEquals(List.of(1, "-7"), List.of(run.exitCode(), run.json("status")));
    }

    /** The gradient is orthogonal to the direction of negative curvature, so GLTR cannot find it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--set stop_relative=1e-12",
                "--set stop_relative=2 --set stop_relative=1e-12",
                "--set itmax=50"
            })
    void aSuccessThatFailsTheChecksIsNotSolved(String settings) throws IOException {
        Path output = Files.writeString(folder.resolve("saddle"), "old");
        String line = "gltr --hessian @indefinite --gradient @g --radius 10 --output @saddle " + settings;
        Run run = run(line + " --json");
        assertEquals(List.of(1, "0", "false"), List.of(run.exitCode(), run.json("status"), run.json("solved")));
        assertContains("Not solved: the solver reports success", run(line).out());
        assertEquals("old", Files.readString(output));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gltr --hessian @singular --gradient @g --radius 100 --set stop_relative=2     | a looser tolerance
            gltr --hessian @singular --gradient @g --radius 100 --spec @loose             | a looser tolerance
            gltr --hessian @singular --gradient @g --radius 100 --set fraction_opt=0.01   | a looser tolerance
            gltr --hessian @singular --gradient @g --radius 10 --set steihaug_toint=yes   | a stop on the boundary
            """)
    void anAnswerThatIsInexactByRequestIsSolvedAndMarked(String line, String request, @TempDir Path own) {
        Run run = run(line + " --json");
        assertEquals(List.of(0, "true", "false"), List.of(run.exitCode(), run.json("solved"), run.json("optimal")));
        String words = run(line + " --output " + own.resolve("x")).out();
        assertContains("FAILS", words);
        assertContains("Solved inexactly: the controls ask for " + request, words);
        assertEquals(3, MatrixFiles.readVector(own.resolve("x")).length);
    }

    @Test
    void aSpecfileWarnsOfBadLinesAndSettingsOverrideIt() {
        String line = "trs --hessian @H --gradient @g --radius 4 --json --spec @spec";
        Run run = run(line);
        assertEquals(-4, run.number("objective"), 1e-9);
        assertContains("spec, line 3: 'no-such-keyword' is ignored", run.err());
        assertEquals(-6.25, run(line + " --set EQUALITY-PROBLEM=no").number("objective"), 1e-9);
    }

    @Test
    void printingStaysOutOfTheJson() {
        Run run = run(TRS + "--json --set printLevel=1 --set sls_control.print_level=1 --set prefix=>>");
        assertEquals(1, run.out().lines().count());
        assertContains(">>", run.err());
        assertContains(">>", run(TRS + "--set print_level=1 --set prefix=>>").out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                               | Usage: galahad
            solve                                            | 'solve'
            trs --hessian @H --gradient @g                   | --radius
            trs --hessian @H --gradient @g --radius 0,5      | write a decimal point
            trs --hessian @H --gradient @g --radius -1       | --radius is -1.0 but must be positive
            trs --hessian @none --gradient @g --radius 1     | none: no such file
            trs --hessian @H --gradient @one --radius 1      | one, line 1: the vector ends with entry 1 but needs 3 to match H
            trs --hessian @g --gradient @H --radius 1        | g, line 1: '3' starts neither
            gltr --hessian @H --gradient @g --radius 1 --norm @singular | the matrix of the norm
            rqs --hessian @H --gradient @g --weight 1 --power 1 | --power is 1.0
            sls --matrix @unsymmetric                        | unsymmetric, line 3: the matrix is not symmetric
            sls --matrix @H --solver best                    | must be one of ssids
            sls --matrix @H --set print_level                | the form name=value
            sls --matrix @H --set print_levl=1               | sls has no control 'print_levl'
            sls --matrix @H --set print_level=high           | 'high' is not an integer
            sls --matrix @H --set out.x=1                    | no nested control 'out'
            sls --matrix @H --spec @none                     | none: no such file
            sls --matrix @H --output @none/x                 | its folder does not exist
            sls --matrix @H --against @H                     | H: it is not a shared library
            compare --against @none                          | none: no such file
            spec xyz                                         | 'xyz' is not one of the packages
            """)
    void badInputGetsItsCauseAndExitCode2(String line, String cause) {
        Run run = run(line);
        assertContains(cause, run.err());
        assertEquals(
                List.of(2, "", false),
                List.of(run.exitCode(), run.out(), run.err().contains("Exception")));
    }

    @Test
    void badInputStillGivesJsonWithTextEscaped() {
        Run run = run("sls --json --matrix @H --set \"é\\=1");
        assertEquals(List.of("-3", "null"), List.of(run.json("status"), run.json("objective")));
        assertContains("no control '\\\"\\u00e9\\\\'", run.out());
    }

    @Test
    void aPrintedSpecfileChangesNothing() throws IOException {
        Files.writeString(folder.resolve("defaults"), run("spec TRS").out());
        Run run = run(TRS + "--json --spec @defaults");
        assertEquals("", run.err());
        assertEquals(run(TRS + "--json").json("objective"), run.json("objective"));
    }
}
