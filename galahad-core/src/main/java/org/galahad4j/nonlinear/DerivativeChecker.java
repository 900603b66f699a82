package org.galahad4j.nonlinear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.StorageScheme;
import org.galahad4j.matrix.SymmetricPattern;

/**
 * Compares a problem's derivatives with differences. A wrong derivative otherwise shows only as slow convergence.
 *
 * <p>Up to 200 unknowns every entry is checked, and named if it is wrong. Above that, a few random directions are, which
 * takes under a hundred evaluations. Choose a point without zeros or symmetry, which hide mistakes.
 */
public final class DerivativeChecker {
    private static final int MOST_CHECKED_BY_ENTRY = 200;
    private static final int RANDOM_DIRECTIONS = 3;
    private static final int MOST_FINDINGS = 10;

    /** The unknowns' scales are not known, so a derivative is wrong only if it is so for each of these intervals. */
    private static final double[] INTERVALS = {1e-4, 1e-6, 1e-8, 1e-2};

    private static final double RELATIVE_TOLERANCE = 1e-5;

    /** The rounding error allowed in a function's value, relative to that value. */
    private static final double NOISE = 1e-14;

    /** A direction, and the one unknown that it moves, or -1. */
    private record Direction(double[] vector, int unknown) {}

    /** An entry in which a derivative is wrong. */
    private record Mismatch(int entry, double given, double estimate) {
        String of(String subject) {
            return String.format(Locale.ROOT, "%s is %.6g but differences give %.6g", subject, given, estimate);
        }
    }

    private final Problem problem;
    private final double[] x;
    private final List<Direction> directions = new ArrayList<>();

    private DerivativeChecker(Problem problem, double[] x) {
        this.problem = problem;
        this.x = x;
        int n = x.length;
        Random random = new Random(n);
        boolean byEntry = n <= MOST_CHECKED_BY_ENTRY;
        for (int k = 0; k < (byEntry ? n : RANDOM_DIRECTIONS); k++) {
            double[] vector = new double[n];
            for (int j = 0; j < n; j++) {
                vector[j] = byEntry ? (j == k ? 1 : 0) : random.nextGaussian() * Math.max(1, Math.abs(x[j]));
            }
            directions.add(new Direction(vector, byEntry ? k : -1));
        }
    }

    /**
     * Checks the gradient at {@code x} and, if that is right, the Hessian and its products where the problem has them.
     *
     * @return a sentence for each mistake, up to ten; none if all is well
     * @throws InvalidInputException if the problem cannot be evaluated at {@code x} or near it
     */
    public static List<String> check(Problem problem, double[] x) {
        int n = Require.size("the length of x", Require.present("x", x).length, 1);
        DerivativeChecker checker = new DerivativeChecker(
                Require.present("problem", problem), Require.finite("x", x, n).clone());
        List<String> findings = checker.checkGradient();
        if (findings.isEmpty()) {
            problem.hessian().ifPresent(hessian -> findings.addAll(checker.checkHessian(hessian)));
            problem.hessianProduct()
                    .ifPresent(product -> findings.addAll(checker.checkProducts(
                            "Hessian product", (v, result) -> product.multiply(checker.x, v, result))));
        }
        return findings.stream().limit(MOST_FINDINGS).toList();
    }

    private List<String> checkGradient() {
        Require.finite("the objective at x", problem.objective().value(x));
        double[] gradient = Require.finite("gradient", gradientAt(x), x.length);
        List<String> findings = new ArrayList<>();
        for (Direction direction : directions) {
            double[] slope = {Vectors.dot(gradient, direction.vector)};
            for (Mismatch mismatch :
                    compare(y -> new double[] {problem.objective().value(y)}, direction, slope)) {
                findings.add(mismatch.of(
                        direction.unknown < 0
                                ? "the gradient along a random direction"
                                : "gradient[" + direction.unknown + "]"));
            }
        }
        return findings;
    }

    private List<String> checkHessian(Hessian hessian) {
        SymmetricPattern pattern = problem.hessianPattern().orElseThrow();
        Require.length("x", x, pattern.order());
        double[] values = new double[pattern.valueCount()];
        hessian.evaluate(x, values);
        List<String> findings = checkProducts("Hessian", pattern.withValues(values));
        boolean byRows = pattern.scheme() == StorageScheme.DENSE;
        if (!findings.isEmpty() && (byRows || pattern.scheme() == StorageScheme.DENSE_BY_COLUMNS)) {
            SymmetricPattern transposed =
                    SymmetricPattern.of(byRows ? StorageScheme.DENSE_BY_COLUMNS : StorageScheme.DENSE, x.length);
            if (checkProducts("Hessian", transposed.withValues(values)).isEmpty()) {
                findings.addFirst("the packed Hessian is transposed: its lower triangle must be given by "
                        + (byRows ? "rows" : "columns"));
            }
        }
        return findings;
    }

    private List<String> checkProducts(String name, LinearOperator hessian) {
        List<String> findings = new ArrayList<>();
        for (int k = 0; k < directions.size() && findings.size() < MOST_FINDINGS; k++) {
            Direction direction = directions.get(k);
            double[] product = new double[x.length];
            hessian.multiply(direction.vector.clone(), product);
            for (Mismatch mismatch : compare(this::gradientAt, direction, product)) {
                findings.add(mismatch.of(
                        direction.unknown < 0
                                ? name + " row " + mismatch.entry + " along a random direction"
                                : name + " entry (" + mismatch.entry + ", " + direction.unknown + ")"));
            }
        }
        return findings;
    }

    private double[] gradientAt(double[] y) {
        double[] gradient = new double[y.length];
        problem.gradient().evaluate(y, gradient);
        return gradient;
    }

    /** The entries of {@code given} that are not the function's derivative along the direction. */
    private List<Mismatch> compare(Function<double[], double[]> function, Direction direction, double[] given) {
        boolean[] confirmed = new boolean[given.length];
        double[] estimates = new double[given.length];
        Arrays.fill(estimates, Double.NaN);
        int open = given.length;
        for (int k = 0; k < INTERVALS.length && open > 0; k++) {
            double h = INTERVALS[k] * (direction.unknown < 0 ? 1 : Math.max(1, Math.abs(x[direction.unknown])));
            double[][] samples = sample(function, direction, h);
            for (int i = 0; i < given.length; i++) {
                double estimate = (8 * (samples[2][i] - samples[1][i]) - (samples[3][i] - samples[0][i])) / (12 * h);
                if (confirmed[i] || !Double.isFinite(estimate)) {
                    continue;
                }
                estimates[i] = Double.isNaN(estimates[i]) ? estimate : estimates[i];
                // Only the first interval that works may plead rounding, or a tiny one would excuse anything.
                double noise =
                        estimates[i] == estimate ? NOISE * (Math.abs(samples[0][i]) + Math.abs(samples[3][i])) / h : 0;
                confirmed[i] = Math.abs(estimate - given[i]) <= RELATIVE_TOLERANCE * Math.abs(estimate) + noise;
                open -= confirmed[i] ? 1 : 0;
            }
        }
        List<Mismatch> mismatches = new ArrayList<>();
        for (int i = 0; i < given.length && mismatches.size() < MOST_FINDINGS; i++) {
            if (Double.isNaN(estimates[i])) {
                throw new InvalidInputException("the problem cannot be evaluated on both sides of x");
            }
            if (!confirmed[i]) {
                mismatches.add(new Mismatch(i, given[i], estimates[i]));
            }
        }
        return mismatches;
    }

    /** The function at -2h, -h, h and 2h along the direction, for a difference of fourth order. */
    private double[][] sample(Function<double[], double[]> function, Direction direction, double h) {
        double[] offsets = {-2 * h, -h, h, 2 * h};
        double[][] samples = new double[offsets.length][];
        double[] y = new double[x.length];
        for (int k = 0; k < offsets.length; k++) {
            Vectors.combine(1, x, offsets[k], direction.vector, y);
            samples[k] = function.apply(y);
        }
        return samples;
    }
}
