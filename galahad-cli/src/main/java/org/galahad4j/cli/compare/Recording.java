package org.galahad4j.cli.compare;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.foundation.support.AtomicFile;

/** A library's answers to the built-in problems. Whole solutions are kept, so that they can be judged again. */
public final class Recording {
    private static final String HEADING = """
            # Answers recorded by `galahad compare --record`.
            # problem | status | reported objective | work | x | y
            """;

    private Recording() {}

    public static void write(Path file, Map<String, Answer> answers) {
        AtomicFile.write(file, text -> {
            text.write(HEADING);
            for (Map.Entry<String, Answer> entry : answers.entrySet()) {
                Answer answer = entry.getValue();
                text.write(entry.getKey() + " | " + answer.status() + " | " + answer.objective() + " | " + answer.work()
                        + " |" + joined(answer.x()) + " |" + joined(answer.y()) + "\n");
            }
        });
    }

    private static String joined(double[] values) {
        return Arrays.stream(values).mapToObj(value -> " " + value).collect(Collectors.joining());
    }
}
