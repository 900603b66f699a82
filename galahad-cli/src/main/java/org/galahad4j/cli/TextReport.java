package org.galahad4j.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.galahad4j.cli.compare.Verdict;
import org.galahad4j.cli.driver.Job;
import org.galahad4j.cli.problem.Outcome;
import org.galahad4j.cli.problem.Residual;
import org.galahad4j.foundation.Status;

/** The report for people: a table with a column for each library, and a sentence on whether the answer is right. */
final class TextReport {
    private static final String ABSENT = "-";

    private final Job<?, ?> job;
    private final List<Outcome> outcomes;
    private final List<List<String>> rows = new ArrayList<>();

    private TextReport(Job<?, ?> job, Outcome... outcomes) {
        this.job = job;
        this.outcomes = List.of(outcomes);
    }

    static String of(Job<?, ?> job, Outcome outcome) {
        return new TextReport(job, outcome).text(conclusion(job, outcome));
    }

    static String of(Job<?, ?> job, Outcome ours, Outcome other) {
        TextReport report = new TextReport(job, ours, other);
        report.rows.add(List.of("", "galahad4j", "other library"));
        return report.text(Verdict.of(ours, other).reason());
    }

    private static String conclusion(Job<?, ?> job, Outcome outcome) {
        if (!outcome.answer().isSuccess()) {
            return "Not solved: " + outcome.answer().message() + ".";
        }
        if (outcome.fault().isEmpty()) {
            return "Solved. The answer passes the checks, which are independent of the solver.";
        }
        return job.relaxation(outcome)
                        .map(request -> "Solved inexactly: the controls ask for " + request + ", and")
                        .orElse("Not solved: the solver reports success, but")
                + " the answer fails the checks that are marked.";
    }

    private String text(String conclusion) {
        add(outcome -> Map.of("status", status(outcome)));
        add(TextReport::figures);
        add(outcome -> outcome.isLost() ? Map.of() : effort(outcome));
        rows.add(List.of(""));
        add(TextReport::residuals);
        return job.driver().name().toUpperCase(Locale.ROOT) + ": "
                + job.problem().size() + "\n\n" + table().stripTrailing() + "\n\n" + conclusion;
    }

    /** Adds a row for each label that any outcome has. */
    private void add(Function<Outcome, Map<String, String>> cells) {
        List<Map<String, String>> columns = outcomes.stream().map(cells).toList();
        var labels = new LinkedHashSet<String>();
        columns.forEach(column -> labels.addAll(column.keySet()));
        for (String label : labels) {
            List<String> row = new ArrayList<>(List.of(label));
            columns.forEach(column -> row.add(column.getOrDefault(label, ABSENT)));
            rows.add(row);
        }
    }

    private static String status(Outcome outcome) {
        int code = outcome.answer().status();
        return outcome.isLost()
                ? "no answer"
                : Status.of(code).map(Status::meaning).orElse("unknown") + " (" + code + ")";
    }

    private static Map<String, String> figures(Outcome outcome) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (!Double.isNaN(outcome.assessment().objective())) {
            cells.put("objective", real(outcome.assessment().objective()));
        }
        outcome.assessment().figures().forEach((name, value) -> cells.put(name, real(value)));
        outcome.answer().counts().forEach((name, count) -> cells.put(name, count.toString()));
        return cells;
    }

    private Map<String, String> effort(Outcome outcome) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put(job.driver().workUnit(), Long.toString(outcome.answer().work()));
        cells.put("time", String.format(Locale.ROOT, "%.3f s", outcome.seconds()));
        return cells;
    }

    private static Map<String, String> residuals(Outcome outcome) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (Residual residual : outcome.assessment().residuals()) {
            cells.put(residual.name(), residual.text() + (residual.holds() ? "" : "  FAILS"));
        }
        return cells;
    }

    static String real(double value) {
        return Double.isNaN(value) ? ABSENT : String.format(Locale.ROOT, "%.12g", value);
    }

    private String table() {
        int[] widths = new int[1 + outcomes.size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length() + 3);
            }
        }
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column))
                        .repeat(' ', widths[column] - row.get(column).length());
            }
            table.append(line.toString().stripTrailing()).append('\n');
        }
        return table.toString();
    }
}
