package org.galahad4j.cli.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.galahad4j.cli.driver.Job;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Outcome;
import org.galahad4j.cli.problem.Residual;
import org.galahad4j.kernel.Vectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this library to the answers of GALAHAD 5.5.1 where those are right, and to better ones where they are not. */
class ReferenceTest {
    private static final Map<String, Job<?, ?>> JOBS = Suite.jobs();
    private static final Map<String, Answer> RECORDED = new HashMap<>();

    /** The recorded answers that are wrong, each with an optimality condition that it breaks. */
    private static final Map<String, String> WRONG = Map.of(
            "trs/hard", "stationarity",
            "trek/hard", "negative curvature directions",
            "trek/zero-gradient", "error in reported objective",
            "nrek/hard", "negative curvature directions",
            "nrek/zero-gradient", "negative curvature directions",
            "l2rt/shifted", "stationarity",
            "sbls/null-space", "backward error",
            "dps/cubic", "stationarity");

    /** The problem on which the recorded library crashes. */
    private static final String LOST = "fdc/unsymmetric";

    static Set<String> problems() {
        return JOBS.keySet();
    }

    @BeforeAll
    static void readRecording() throws IOException {
        for (String line : Files.readAllLines(Path.of("src/test/resources/galahad-5.5.1.txt"))) {
            if (!line.startsWith("#")) {
                String[] parts = line.split(" ?\\| ?", -1);
                Answer answer = Answer.of(Integer.parseInt(parts[1]))
                        .with(reals(parts[4]), Double.parseDouble(parts[2]), Long.parseLong(parts[3]));
                RECORDED.put(parts[0], answer.withMultipliers(reals(parts[5])));
            }
        }
    }

    private static double[] reals(String text) {
        return Arrays.stream(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void everyProblemIsRecorded() {
        assertEquals(problems(), RECORDED.keySet(), "run make references");
    }

    @ParameterizedTest
    @MethodSource("problems")
    void oursIsRightAndAgreesWithARightReference(String name) {
        Job<?, ?> job = JOBS.get(name);
        Outcome ours = job.judge(job.solve((_, _, _) -> {}, () -> {}));
        Outcome recorded = Outcome.of(job.problem(), RECORDED.get(name), 0);
        assertEquals(Optional.empty(), ours.fault());
        Verdict verdict = Verdict.of(ours, recorded);
        if (name.equals(LOST)) {
            assertTrue(recorded.isLost());
        } else if (WRONG.containsKey(name)) {
            assertEquals(Verdict.Right.OURS, verdict.right());
            assertEquals(Verdict.Right.OTHER, Verdict.of(recorded, ours).right());
            assertFalse(residual(recorded, WRONG.get(name)).holds());
            assertTrue(ours.assessment().objective() <= recorded.assessment().objective() + 1e-9);
        } else {
            assertTrue(verdict.agree(), verdict.reason());
            assertEquals(recorded.answer().status(), ours.answer().status());
            assertSameUniqueSolution(name, recorded.answer().x(), ours.answer().x());
        }
    }

    private static Residual residual(Outcome outcome, String name) {
        return outcome.assessment().residuals().stream()
                .filter(residual -> residual.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** In the hard case the part along the eigenvector may have either sign. Any row of a dependent set may go. */
    private static void assertSameUniqueSolution(String name, double[] recorded, double[] ours) {
        if (!name.endsWith("/hard") && !name.endsWith("/zero-gradient") && !name.startsWith("fdc/")) {
            assertArrayEquals(recorded, ours, 1e-5 * Vectors.maxNorm(recorded));
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aSpoiledAnswerIsCaught(String name) {
        Job<?, ?> job = JOBS.get(name);
        Answer answer = job.solve((_, _, _) -> {}, () -> {}).answer();
        double[] x = answer.x().clone();
        x[0] += 0.01 * Vectors.maxNorm(x);
        Outcome spoiled = Outcome.of(job.problem(), answer.with(x, answer.objective(), 0), 0);
        assertTrue(spoiled.assessment().residuals().stream()
                .anyMatch(residual -> !residual.holds() && !residual.name().contains("reported")));
        x[0] = Double.NaN;
        assertTrue(Outcome.of(job.problem(), answer.with(x, 0, 0), 0).fault().isPresent());
    }

    /** Rows 8 and 9 are both the sum of rows 0 and 1. */
    @ParameterizedTest
    @CsvSource({
        "8 9, true",
        "0 8, true",
        "0 1, false",
        "2 9, false",
        "9, false",
        "9 9, false",
        "2 8 9, false",
        "8 9 10, false"
    })
    void onlyRowsThatLeaveABasisAreDependent(String rows, boolean right) {
        Outcome outcome =
                Outcome.of(JOBS.get("fdc/symmetric").problem(), Answer.of(0).with(reals(rows), 0, 0), 0);
        assertEquals(right, outcome.fault().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aJobSurvivesTheJourneyToAnotherProcess(String name, @TempDir Path folder) throws IOException {
        Wire.write(JOBS.get(name), folder.resolve("job"));
        Job<?, ?> arrived = (Job<?, ?>) Wire.read(folder.resolve("job"));
        assertArrayEquals(
                JOBS.get(name).solve((_, _, _) -> {}, () -> {}).answer().x(),
                arrived.solve((_, _, _) -> {}, () -> {}).answer().x());
    }
}
