package org.galahad4j.benchmarks.minimizers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.galahad4j.nonlinear.Norm;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.nonlinear.QuadraticMinimizer;
import org.galahad4j.nonlinear.arc.Arc;
import org.galahad4j.nonlinear.cat.Cat;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.galahad4j.nonlinear.tru.Tru;

/**
 * Runs ARC, TRU and CAT on the standard problems. In the folder that is its argument, {@code docs} by default, it
 * rewrites {@code minimizers.svg} and the table in {@code minimizers.md}. It counts evaluations, so load does not matter.
 */
public final class Profiles {
    private static final int MOST_ITERATIONS = 1000;

    /** What a failure counts as in medians and means: twice the limit, as in CAT's paper. */
    private static final int FAILURE_COST = 2 * MOST_ITERATIONS;

    private static final String BEGIN = "<!-- begin profiles -->";
    private static final String END = "<!-- end profiles -->";

    private Profiles() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments.length > 0 ? arguments[0] : "docs");
        Path page = folder.resolve("minimizers.md");
        String text = Files.readString(page);
        if (!text.contains(BEGIN) || text.indexOf(END) < text.indexOf(BEGIN)) {
            throw new IOException(page + " lacks the lines " + BEGIN + " and " + END);
        }
        List<StandardProblem> problems = StandardProblems.all();
        Map<String, List<QuadraticInform>> runs = new LinkedHashMap<>();
        runs.put("ARC", solveAll(problems, Arc::initialize));
        runs.put("ARC, direct, Euclidean", solveAll(problems, () -> likeCat(Arc.initialize())));
        runs.put("TRU", solveAll(problems, Tru::initialize));
        runs.put("TRU, direct, Euclidean", solveAll(problems, () -> likeCat(Tru.initialize())));
        runs.put("CAT", solveAll(problems, Cat::initialize));

        String table = table(problems, runs);
        System.out.print(table);
        Files.writeString(
                page,
                text.substring(0, text.indexOf(BEGIN)) + BEGIN + "\n" + table + text.substring(text.indexOf(END)));
        Map<String, double[]> costs = new LinkedHashMap<>();
        runs.forEach((name, informs) -> costs.put(
                name,
                informs.stream()
                        .mapToDouble(run -> run.status.isSuccess() ? run.gEval : Double.POSITIVE_INFINITY)
                        .toArray()));
        Files.writeString(folder.resolve("minimizers.svg"), ProfilePlot.svg("gradient evaluations", costs));
    }

    private static QuadraticMinimizer<?, ?> likeCat(QuadraticMinimizer<?, ?> solver) {
        solver.control().subproblemDirect = true;
        solver.control().norm = Norm.EUCLIDEAN;
        return solver;
    }

    private static List<QuadraticInform> solveAll(
            List<StandardProblem> problems, Supplier<QuadraticMinimizer<?, ?>> method) {
        List<QuadraticInform> informs = new ArrayList<>();
        try (QuadraticMinimizer<?, ?> solver = method.get()) {
            QuadraticControl control = solver.control();
            control.aliveUnit = 0;
            control.maxit = MOST_ITERATIONS;
            control.stopGRelative = 0;
            for (StandardProblem problem : problems) {
                solver.solve(problem.problem(), problem.start());
                informs.add(solver.information());
            }
        }
        return informs;
    }

    private static String table(List<StandardProblem> problems, Map<String, List<QuadraticInform>> runs) {
        StringBuilder table = new StringBuilder("""
                | method | values | gradients | Hessians | factorizations | not solved (status) |
                | --- | --- | --- | --- | --- | --- |
                """);
        runs.forEach((name, informs) -> {
            List<String> failures = new ArrayList<>();
            for (int k = 0; k < problems.size(); k++) {
                if (!informs.get(k).status.isSuccess()) {
                    failures.add(problems.get(k).name() + " ("
                            + informs.get(k).status.code() + ")");
                }
            }
            boolean direct = informs.stream().anyMatch(run -> run.factorizations > 0);
            table.append(String.join(
                    " | ",
                    "| " + name,
                    summary(informs, run -> run.fEval),
                    summary(informs, run -> run.gEval),
                    summary(informs, run -> run.hEval),
                    direct ? summary(informs, run -> run.factorizations) : "none",
                    String.join(", ", failures) + " |\n"));
        });
        return table.toString();
    }

    /** The median, and the geometric mean shifted by 1. */
    private static String summary(List<QuadraticInform> informs, ToIntFunction<QuadraticInform> count) {
        int[] counts = informs.stream()
                .mapToInt(run -> run.status.isSuccess() ? count.applyAsInt(run) : FAILURE_COST)
                .sorted()
                .toArray();
        double median = (counts[(counts.length - 1) / 2] + counts[counts.length / 2]) / 2.0;
        double mean = Math.expm1(
                Arrays.stream(counts).mapToDouble(Math::log1p).average().orElseThrow());
        return String.format(Locale.ROOT, "%.0f / %.1f", median, mean);
    }
}
