package org.galahad4j.benchmarks.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * What a racing program reports from a process of its own.
 *
 * @param first the seconds of its first solve, loading included
 * @param warm the seconds of its best later solve
 * @param megabytes the peak memory of the process after the first solve
 * @param failure why there are no figures; otherwise empty
 */
record Timing(double first, double warm, double megabytes, String failure) {
    private static final int LIMIT_SECONDS = 30;

    static Timing failed(String why) {
        return new Timing(Double.NaN, Double.NaN, Double.NaN, why);
    }

    static Timing of(List<String> command, Map<String, String> environment) throws IOException, InterruptedException {
        Path output = Files.createTempFile("race", ".txt");
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().putAll(environment);
            Process process = builder.redirectOutput(output.toFile()).start();
            if (!process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS)) {
                process.destroyForcibly().waitFor();
                return failed("three runs take over " + LIMIT_SECONDS + " s");
            }
            return parse(Files.readAllLines(output));
        } finally {
            Files.delete(output);
        }
    }

    private static Timing parse(List<String> lines) {
        for (String line : lines) {
            String[] words = line.split(" ", -1);
            if (words[0].equals("result")) {
                return new Timing(
                        Double.parseDouble(words[1]), Double.parseDouble(words[2]), Double.parseDouble(words[3]), "");
            }
            if (words[0].equals("failed")) {
                return failed(line.substring("failed ".length()));
            }
        }
        return failed("crashes");
    }

    boolean succeeded() {
        return failure.isEmpty();
    }

    /** Three cells of a Markdown table. */
    String cells() {
        return succeeded()
                ? String.format(Locale.ROOT, "%.2f | %.3f | %.0f", first, warm, megabytes)
                : failure + " | | ";
    }
}
