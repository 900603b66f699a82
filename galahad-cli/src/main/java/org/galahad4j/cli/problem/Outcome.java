package org.galahad4j.cli.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.galahad4j.foundation.Status;

/** An answer, the time it took, and what the problem makes of it. */
public record Outcome(Answer answer, double seconds, Assessment assessment) {
    /** Stands in for the status of a library that never returned one. */
    private static final int NO_STATUS = Integer.MIN_VALUE;

    public static Outcome of(Problem problem, Answer answer, double seconds) {
        boolean finite = Arrays.stream(answer.x()).allMatch(Double::isFinite);
        if (!finite) {
            return new Outcome(
                    answer,
                    seconds,
                    Assessment.empty().check(new Residual("size of x", Double.POSITIVE_INFINITY, Double.MAX_VALUE)));
        }
        boolean assessable = answer.x().length > 0 || answer.status() == Status.SUCCESS.code();
        return new Outcome(answer, seconds, assessable ? problem.assess(answer) : Assessment.empty());
    }

    /** The outcome of a library that crashed or hung. */
    public static Outcome lost(String cause) {
        return new Outcome(Answer.of(NO_STATUS).because(cause), Double.NaN, Assessment.empty());
    }

    public boolean isLost() {
        return answer.status() == NO_STATUS;
    }

    /** Why the answer is not right, unless it is. */
    public Optional<String> fault() {
        if (isLost()) {
            return Optional.of(answer.message());
        }
        if (!answer.isSuccess()) {
            return Optional.of("it stops with status " + answer.status() + " (" + answer.message() + ")");
        }
        String unmet = assessment.residuals().stream()
                .filter(residual -> !residual.holds())
                .map(residual -> residual.name() + " = " + residual.text())
                .collect(Collectors.joining(", "));
        return unmet.isEmpty() ? Optional.empty() : Optional.of("it reports success, but " + unmet);
    }
}
