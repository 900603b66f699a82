package org.galahad4j.methods.piecewise;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.galahad4j.kernel.Vectors;

/**
 * The model g's + ρ‖c + Js‖ in the 2-norm. With a weight σ its minimizer has σs = -(g + J'y) and μy = c + Js, where μ
 * is the least number that gives ‖y‖ ≤ ρ. These equations are diagonal in the singular vectors of J.
 */
final class Euclidean extends Subproblem {
    /** σ and μ are sought between this and its reciprocal, so that their product and its square root are safe. */
    private static final double TINY = 1e-120;

    /** This many halvings of the exponent's range leave adjacent numbers. */
    private static final int HALVINGS = 62;

    /** A vector's coordinates along singular vectors, and what is left of it. */
    private record Split(double[] along, double[] rest, double restNorm) {}

    private final Linearization point;
    private final double rho;
    private final Programs.Singular svd;
    private final double[] d;
    private final Split c;
    private final Split g;

    Euclidean(Linearization point, double rho) {
        this.point = point;
        this.rho = rho;
        svd = Programs.decompose(point.jacobian());
        double noise = Math.ulp(1.0) * svd.values().length * Vectors.maxNorm(svd.values());
        d = Arrays.stream(svd.values()).filter(value -> value > noise).toArray();
        c = split(point.c(), svd.left(), d.length);
        g = split(point.g(), svd.right(), d.length);
    }

    private static Split split(double[] vector, double[][] basis, int rank) {
        double[] along = new double[rank];
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) { // the second makes even a tiny rest orthogonal
            for (int k = 0; k < rank; k++) {
                double part = Vectors.dot(basis[k], rest);
                along[k] += part;
                Vectors.addScaled(-part, basis[k], rest);
            }
        }
        if (rank == vector.length) {
            Arrays.fill(rest, 0);
        }
        return new Split(along, rest, Vectors.norm(rest));
    }

    @Override
    public double decrease(double[] s) {
        double[] moved = point.c().clone();
        double fallOfSquare = 0;
        for (int i = 0; i < moved.length; i++) {
            double change = Vectors.dot(point.jacobian()[i], s);
            fallOfSquare -= change * (2 * moved[i] + change);
            moved[i] += change;
        }
        double sum = Vectors.norm(point.c()) + Vectors.norm(moved);
        return (sum > 0 ? rho * fallOfSquare / sum : 0) - Vectors.dot(point.g(), s);
    }

    @Override
    public double norm(double[] s) {
        return Vectors.norm(s);
    }

    @Override
    double[] solveInBall(double radius) {
        return regularisedStep(weightFor(radius));
    }

    @Override
    public double[] regularisedStep(double sigma) {
        return assemble(stepAlong(sigma), svd.right(), g, -sigma);
    }

    @Override
    Certificate solveDual() {
        double sigma = weightFor(1);
        double mu = muFor(sigma);
        double[] y = assemble(multipliersAlong(sigma, mu), svd.left(), c, mu);
        double gap = Math.max(0, rho * Vectors.norm(point.c()) - Vectors.dot(y, point.c()));
        return new Certificate(gap + Vectors.norm(point.lagrangianGradient(y)), y);
    }

    private double weightFor(double radius) {
        return least(sigma -> fits(stepAlong(sigma), g.restNorm / sigma, radius));
    }

    private double muFor(double sigma) {
        return least(mu -> fits(multipliersAlong(sigma, mu), c.restNorm / mu, rho));
    }

    private IntToDoubleFunction stepAlong(double sigma) {
        double mu = muFor(sigma);
        return k -> -(mu * g.along[k] + d[k] * c.along[k]) / (d[k] * d[k] + sigma * mu);
    }

    private IntToDoubleFunction multipliersAlong(double sigma, double mu) {
        return k -> (sigma * c.along[k] - d[k] * g.along[k]) / (d[k] * d[k] + sigma * mu);
    }

    private boolean fits(IntToDoubleFunction along, double rest, double radius) {
        double square = rest * rest;
        for (int k = 0; k < d.length; k++) {
            double entry = along.applyAsDouble(k);
            square += entry * entry;
        }
        return square <= radius * radius;
    }

    private double[] assemble(IntToDoubleFunction along, double[][] basis, Split split, double divisor) {
        double[] vector = new double[split.rest.length];
        Vectors.scale(1 / divisor, split.rest, vector);
        for (int k = 0; k < d.length; k++) {
            Vectors.addScaled(along.applyAsDouble(k), basis[k], vector);
        }
        return vector;
    }

    /** The least number that passes a test which every larger one passes. */
    private static double least(DoublePredicate passes) {
        double low = TINY;
        double high = passes.test(low) ? low : 1 / TINY;
        for (int i = 0; i < HALVINGS && low < high; i++) {
            double middle = Math.sqrt(low * high);
            if (passes.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
