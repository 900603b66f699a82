package org.galahad4j.benchmarks.tables;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galahad4j.kernel.Vectors;

/** The paper's spectra. A Gaussian gradient has no preferred basis, so diagonal matrices serve for all of them. */
final class GltrConvergenceSection implements Section {
    private static final int N = 10_000;
    private static final int DRAWS = 30;

    /** The published solution, and the iterations at which the multiplier's error and the residual are reported. */
    private record Example(
            String name,
            IntToDoubleFunction eigenvalue,
            double rate,
            double multiplier,
            double objective,
            int early,
            double multiplierError,
            int late,
            double residual) {
        double[] spectrum() {
            return IntStream.rangeClosed(1, N).mapToDouble(eigenvalue).toArray();
        }
    }

    /** The solution for a constant gradient, and the dimensions at which the two errors fall below 1e-10. */
    private record Fixture(double multiplier, double objective, int forMultiplier, int forResidual) {}

    private static final List<Example> EXAMPLES = List.of(
            new Example(
                    "1a",
                    i -> i <= N / 2 ? -2 + 4.0 * (i - 1) / N : 2 - 4.0 * (N - i) / N,
                    0.6198,
                    2.2333,
                    -1.4770,
                    34,
                    1.1e-13,
                    66,
                    1.9e-14),
            new Example(
                    "1b",
                    i -> i <= N / 2 ? -Math.exp(2.0 * i / N) : Math.exp((2.0 * i - N) / N),
                    0.6872,
                    2.9119,
                    -1.7907,
                    40,
                    1.1e-13,
                    78,
                    2.0e-14),
            new Example(
                    "2",
                    i -> 5 * Math.cos((2 * i - 1) * Math.PI / (2 * N)),
                    0.7106,
                    5.2946,
                    -2.9367,
                    49,
                    5.4e-14,
                    88,
                    1.3e-13),
            new Example(
                    "3",
                    i -> -2 + 10.0 * (i - 1) / (N - 1) * Math.pow(0.99, N - i),
                    0.5391,
                    2.9850,
                    -1.9893,
                    25,
                    2.1e-14,
                    49,
                    2.3e-14),
            new Example(
                    "4", i -> semicircleQuantile((i - 0.5) / N), 0.4485, 1.3386, -1.1155, 20, 1.2e-13, 40, 1.0e-14));

    private static final List<Fixture> FIXTURES = List.of(
            new Fixture(2.23626470, -1.47903229, 27, 48),
            new Fixture(2.91509204, -1.79310303, 32, 57),
            new Fixture(5.29508835, -2.93441008, 38, 69),
            new Fixture(2.98347041, -1.98803151, 18, 36));

    @Override
    public void write(Sheet sheet) {
        Random random = new Random(1);
        Supplier<double[]> gaussian = () -> unit(DoubleStream.generate(random::nextGaussian));
        sheet.text("n = 10000 with a Gaussian gradient, which cannot be the paper's: its t, λ* and q(s*) must "
                + "lie within three standard deviations of the mean over "
                + DRAWS
                + " such gradients. Example 4 has the semicircle spectrum of a Gaussian matrix. At every "
                + "iteration the errors in λ, q and s and the residual must keep to their proved bounds, plus "
                + "1e-13 for rounding. Published figures are in brackets.");
        sheet.table("example", "t", "λ*", "q(s*)", "k", "error in λ", "bound", "k", "residual", "bound");
        for (Example example : EXAMPLES) {
            double[] spectrum = example.spectrum();
            GltrHistory run = new GltrHistory(spectrum, gaussian.get(), example.late + 1);
            List<GltrHistory> draws = Stream.generate(() -> new GltrHistory(spectrum, gaussian.get(), 0))
                    .limit(DRAWS)
                    .toList();
            boolean close = isTypical(example.rate, draws, draw -> draw.rate)
                    && isTypical(example.multiplier, draws, draw -> draw.multiplier)
                    && isTypical(example.objective, draws, draw -> draw.objective);
            sheet.row(
                    close && run.keepsBounds(),
                    example.name,
                    beside(5, run.rate, example.rate),
                    beside(5, run.multiplier, example.multiplier),
                    beside(5, run.objective, example.objective),
                    example.early,
                    beside(2, run.errors(example.early + 1).multiplier(), example.multiplierError),
                    run.bounds(example.early + 1).multiplier(),
                    example.late,
                    beside(2, run.errors(example.late + 1).residual(), example.residual),
                    run.bounds(example.late + 1).residual());
        }
        writeFixtures(sheet);
    }

    private static void writeFixtures(Sheet sheet) {
        sheet.text("With a constant gradient, GLTR's λ and q must match the reference values, in brackets, to "
                + "1e-8. The dimensions at which the error in λ and the residual fall below 1e-10 may differ by"
                + " 1.");
        sheet.table("example", "λ", "q", "dimension for λ", "reference", "for the residual", "reference");
        for (int i = 0; i < FIXTURES.size(); i++) {
            Fixture fixture = FIXTURES.get(i);
            int last = fixture.forResidual + 1;
            GltrHistory run = new GltrHistory(EXAMPLES.get(i).spectrum(), unit(DoubleStream.generate(() -> 1)), last);
            double multiplier = run.multiplier - run.errors(last).multiplier();
            double objective = run.objective + run.errors(last).objective();
            int early = run.reaches(GltrHistory.Errors::multiplier, 1e-10);
            int late = run.reaches(GltrHistory.Errors::residual, 1e-10);
            boolean close = Math.abs(multiplier - fixture.multiplier) <= 1e-8
                    && Math.abs(objective - fixture.objective) <= 1e-8;
            boolean timely = Math.abs(early - fixture.forMultiplier) <= 1 && Math.abs(late - fixture.forResidual) <= 1;
            sheet.row(
                    close && timely && run.keepsBounds(),
                    EXAMPLES.get(i).name,
                    beside(9, multiplier, fixture.multiplier),
                    beside(9, objective, fixture.objective),
                    early,
                    fixture.forMultiplier,
                    late,
                    fixture.forResidual);
        }
    }

    private static boolean isTypical(double published, List<GltrHistory> draws, ToDoubleFunction<GltrHistory> figure) {
        double mean = draws.stream().mapToDouble(figure).sum() / DRAWS;
        double variance = draws.stream()
                        .mapToDouble(figure)
                        .map(value -> Math.pow(value - mean, 2))
                        .sum()
                / (DRAWS - 1);
        return Math.abs(published - mean) <= 3 * Math.sqrt(variance);
    }

    private static String beside(int digits, double ours, double published) {
        return Sheet.digits(digits, ours) + " (" + Sheet.digits(digits, published) + ")";
    }

    private static double[] unit(DoubleStream entries) {
        double[] g = entries.limit(N).toArray();
        Vectors.scale(1 / Vectors.norm(g), g, g);
        return g;
    }

    /** The semicircle law puts the share 1/2 + (φ + sin φ) / 2π below sin(φ/2). Newton's method from 0 is monotone. */
    private static double semicircleQuantile(double share) {
        double phi = 0;
        for (int k = 0; k < 20; k++) {
            phi -= (phi + Math.sin(phi) - 2 * Math.PI * (share - 0.5)) / (1 + Math.cos(phi));
        }
        return Math.sin(phi / 2);
    }
}
