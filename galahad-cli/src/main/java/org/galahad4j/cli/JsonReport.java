package org.galahad4j.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.galahad4j.cli.compare.Verdict;
import org.galahad4j.cli.driver.Job;
import org.galahad4j.cli.problem.Outcome;
import org.galahad4j.foundation.Status;

/** The objects that {@code --json} prints. Their keys are the labels of the text report. */
final class JsonReport {
    private JsonReport() {}

    static Map<String, Object> failure(Status status, String cause) {
        return head(status.code(), cause, Double.NaN);
    }

    static Map<String, Object> of(Job<?, ?> job, Outcome outcome) {
        Map<String, Object> report = head(
                outcome.isLost()
                        ? (Object) Double.NaN
                        : (Object) outcome.answer().status(),
                outcome.answer().message(),
                outcome.assessment().objective());
        report.put("package", job.driver().name());
        report.put("solved", job.isSolvedBy(outcome));
        report.put("optimal", outcome.fault().isEmpty());
        outcome.assessment().figures().forEach((name, value) -> report.put(key(name), value));
        outcome.answer().counts().forEach((name, count) -> report.put(key(name), count));
        Map<String, Object> residuals = new LinkedHashMap<>();
        outcome.assessment().residuals().forEach(residual -> residuals.put(key(residual.name()), residual.value()));
        report.put("residuals", residuals);
        report.put("work", outcome.answer().work());
        report.put("work_unit", job.driver().workUnit());
        report.put("seconds", outcome.seconds());
        return report;
    }

    static Map<String, Object> of(Job<?, ?> job, Outcome ours, Path library, Outcome other) {
        Map<String, Object> against = of(job, other);
        against.put("library", library.toString());
        Verdict verdict = Verdict.of(ours, other);
        Map<String, Object> report = of(job, ours);
        report.put("against", against);
        report.put("right", key(verdict.right().name()));
        report.put("verdict", verdict.reason());
        return report;
    }

    private static Map<String, Object> head(Object status, String message, double objective) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("status", status);
        report.put("message", message);
        report.put("objective", objective);
        return report;
    }

    private static String key(String label) {
        return label.toLowerCase(Locale.ROOT).replace(" - ", " minus ").replace(' ', '_');
    }
}
