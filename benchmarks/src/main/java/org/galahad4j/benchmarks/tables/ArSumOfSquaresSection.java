package org.galahad4j.benchmarks.tables;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.convexity.ConvexWeight;
import org.galahad4j.methods.regularisation.ArSos;

/** How the least SoS-convex weight grows, as the paper plots it. */
final class ArSumOfSquaresSection implements Section {
    private static final int SAMPLES = 20;

    /** A weight for random data, with the tensor scaled and the Hessian shifted to a least eigenvalue of delta. */
    private record Sample(SymmetricEigen hessian, double[] entries) {
        static Sample draw(Random random) {
            double[][] h = {{random.nextGaussian()}, {random.nextGaussian(), random.nextGaussian()}};
            return new Sample(
                    SymmetricEigen.of(h),
                    IntStream.range(0, 4)
                            .mapToDouble(_ -> random.nextGaussian())
                            .toArray());
        }

        double weight(double largestEntry, double delta) {
            double[] w = new double[4];
            Vectors.scale(largestEntry / Vectors.maxNorm(entries), entries, w);
            double[][][] slices = {{{w[0], w[1]}, {w[1], w[2]}}, {{w[1], w[2]}, {w[2], w[3]}}};
            double[] shifted = {delta, hessian.values()[1] - hessian.values()[0] + delta};
            return ConvexWeight.least(new SymmetricEigen(shifted, hessian.vectors()), slices);
        }
    }

    @Override
    public void write(Sheet sheet) {
        Random random = new Random(1);
        List<Sample> samples =
                Stream.generate(() -> Sample.draw(random)).limit(SAMPLES).toList();
        sheet.text(
                "The paper plots the least weight for n = 2 and normal data. The slopes, on logarithmic axes, are means over 20 samples."
                        + " The first and the closed form for n = 1 are exact laws, held to 1e-4; the second is read from a plot, and held to 0.1.");
        sheet.table("figure", "ours", "published or exact");
        double inSize = meanSlope(samples, sample -> sample.weight(1e3, 1) / sample.weight(1, 1));
        sheet.row(Math.abs(inSize - 2) <= 1e-4, "slope in the largest entry of W, from 1 to 1000", inSize, 2);
        double inDelta = meanSlope(samples, sample -> sample.weight(1, 1) / sample.weight(1, 1e-3));
        sheet.row(Math.abs(inDelta + 1) <= 0.1, "slope in δ, from 0.001 to 1", inDelta, -1);
        double single = ConvexWeight.least(SymmetricEigen.of(new double[][] {{2}}), new double[][][] {{{6}}});
        sheet.row(Math.abs(single - 1.5) <= 1e-4, "the weight for n = 1, H = 2 and W = 6", single, 1.5);

        sheet.text(CosineRun.DESCRIPTION + " Iterations are bounded through the largest weight seen.");
        CosineRun.table(sheet);
        for (int limit : new int[] {CosineRun.N, 0}) {
            ArSos solver = ArSos.initialize();
            solver.control().semidefiniteLimit = limit;
            CosineRun run = new CosineRun(solver);
            solver.solve(CosineRun.PROBLEM, CosineRun.THIRD, CosineRun.start());
            run.write(sheet, limit > 0 ? "least weight" : "closed-form weight", solver, run.largestWeight);
        }
    }

    private static double meanSlope(List<Sample> samples, Function<Sample, Double> riseOverThreeDecades) {
        return samples.stream()
                .map(riseOverThreeDecades)
                .mapToDouble(rise -> Math.log10(rise) / 3)
                .average()
                .orElseThrow();
    }
}
