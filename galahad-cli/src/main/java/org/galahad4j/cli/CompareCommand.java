package org.galahad4j.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.galahad4j.cli.compare.OtherLibrary;
import org.galahad4j.cli.compare.Recording;
import org.galahad4j.cli.compare.Suite;
import org.galahad4j.cli.compare.Verdict;
import org.galahad4j.cli.driver.Job;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Outcome;
import org.galahad4j.cli.problem.Residual;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.AtomicFile;
import org.galahad4j.foundation.support.FortranText;
import org.galahad4j.foundation.support.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "compare",
        description = "Solves built-in problems with galahad4j and another library, and says which is right.",
        footer = "%nExit codes: 0 galahad4j is right on every problem, 1 it is not, 2 bad input.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CompareCommand implements Callable<Integer> {
    private record Comparison(String name, Job<?, ?> job, Outcome ours, Outcome other, Verdict verdict) {}

    @ParentCommand
    private Galahad galahad;

    @Option(
            names = "--against",
            required = true,
            paramLabel = "LIBRARY",
            description = "The other libgalahad_double.so. Required.")
    private Path against;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "NAME",
            description = "Packages or problems, such as trs or trek/hard (default: all).")
    private List<String> only = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Its time limit a problem (default: 20).")
    private double timeout = 20;

    @Option(
            names = "--record",
            paramLabel = "FILE",
            description = "Saves its answers, as the project's tests keep them.")
    private @Nullable Path record;

    @Option(names = "--json", description = "Prints the report as one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        OtherLibrary library = new OtherLibrary(against);
        Require.positive("--timeout", timeout);
        if (record != null) {
            AtomicFile.requireWritable(record);
        }
        List<Comparison> done = new ArrayList<>();
        Map<String, Job<?, ?>> jobs = selected();
        jobs.forEach((name, job) -> {
            galahad.terminal.begin(name + " (" + (done.size() + 1) + " of " + jobs.size() + ")");
            Outcome other = library.solve(job, timeout, _ -> {});
            Outcome ours = job.judge(job.solve((_, _, _) -> {}, () -> {}));
            done.add(new Comparison(name, job, ours, other, Verdict.of(ours, other)));
            if (!json) {
                galahad.terminal.print((done.size() == 1 ? heading() : "") + lines(done.getLast()));
            }
        });
        if (record != null) {
            Map<String, Answer> answers = new LinkedHashMap<>();
            done.forEach(each -> answers.put(each.name(), each.other().answer()));
            Recording.write(record, answers);
        }
        galahad.terminal.print(json ? Json.text(object(done)) : summary(done));
        return done.stream().allMatch(each -> each.verdict().oursIsRight()) ? Galahad.SOLVED : Galahad.NOT_SOLVED;
    }

    private Map<String, Job<?, ?>> selected() {
        Map<String, Job<?, ?>> jobs = Suite.jobs();
        for (String wanted : only) {
            if (jobs.keySet().stream().noneMatch(name -> matches(name, wanted))) {
                throw new InvalidInputException("--only " + FortranText.quoted(wanted) + " names no built-in problem");
            }
        }
        jobs.keySet().removeIf(name -> !only.isEmpty() && only.stream().noneMatch(wanted -> matches(name, wanted)));
        return jobs;
    }

    private static boolean matches(String name, String wanted) {
        return (name + "/").startsWith(wanted.toLowerCase(Locale.ROOT) + "/");
    }

    private static String heading() {
        return row("problem", "library", "status", "objective", "residual", "work", "seconds", "") + "\n";
    }

    private static String lines(Comparison each) {
        String both = line(each.name(), "galahad4j", each.ours()) + "\n" + line("", "other", each.other());
        return each.verdict().agree() ? both : both + "\n  " + each.verdict().reason();
    }

    /** The first residual is the main one: stationarity, or a backward error. */
    private static String line(String name, String library, Outcome outcome) {
        if (outcome.isLost()) {
            return row(name, library, "-", "-", "-", "-", "-", "no answer");
        }
        return row(
                name,
                library,
                outcome.answer().status(),
                TextReport.real(outcome.assessment().objective()),
                outcome.assessment().residuals().stream()
                        .map(Residual::text)
                        .findFirst()
                        .orElse("-"),
                outcome.answer().work(),
                String.format(Locale.ROOT, "%.3f", outcome.seconds()),
                outcome.fault().isEmpty() ? "right" : "WRONG");
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%-24s %-9s %6s %19s %9s %6s %8s  %s", cells)
                .stripTrailing();
    }

    private static String summary(List<Comparison> done) {
        return "\nOf " + done.size() + " problems, both are right on " + count(done, Verdict.Right.BOTH)
                + ", only galahad4j on " + count(done, Verdict.Right.OURS) + ", only the other library on "
                + count(done, Verdict.Right.OTHER) + ", and neither on " + count(done, Verdict.Right.NEITHER) + ".";
    }

    private static long count(List<Comparison> done, Verdict.Right right) {
        return done.stream().filter(each -> each.verdict().right() == right).count();
    }

    private Map<String, Object> object(List<Comparison> done) {
        Map<String, Object> report = new LinkedHashMap<>();
        for (Verdict.Right right : Verdict.Right.values()) {
            report.put(right.name().toLowerCase(Locale.ROOT), count(done, right));
        }
        Map<String, Object> problems = new LinkedHashMap<>();
        done.forEach(each -> problems.put(each.name(), JsonReport.of(each.job(), each.ours(), against, each.other())));
        report.put("problems", problems);
        return report;
    }
}
