package org.galahad4j.subproblem.secular;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;

/**
 * Minimizes c'x + x'Dx / 2 for a diagonal D, in a Euclidean trust region or with a regularisation, to working precision.
 *
 * <p>The unknown is the multiplier's offset from its least possible value. That offset keeps its relative accuracy
 * however close the root lies to a pole, so a nearly hard case needs no tolerance and no special treatment.
 */
public final class DiagonalProblem {
    /** Each step divides the product of residual and slope by four, which soon exhausts the range of doubles. */
    private static final int MAX_ITERATIONS = 1200;

    /** A step below this fraction of the offset, or a norm this close to its target, is rounding error. */
    private static final double ROUNDING = 0x1p-51;

    /** Keeps the starting point left of the root in spite of cancellation. */
    private static final double MARGIN = 1.001;

    private final SecularEquation equation;
    private final double[] eigenvalues;
    private final double[] c;
    private final double[] x;
    private final int leftmost;

    /** The least multiplier that a solution can have. */
    private final double base;

    /** The same, less the shift that the eigenvalues already have. */
    private final double lift;

    private int iterations;

    private DiagonalProblem(SecularEquation equation, double shift, double[] eigenvalues, double[] c, double[] x) {
        this.equation = equation;
        this.eigenvalues = eigenvalues;
        this.c = c;
        this.x = x;
        int least = 0;
        for (int i = 1; i < x.length; i++) {
            least = eigenvalues[i] < eigenvalues[least] ? i : least;
        }
        leftmost = least;
        base = Math.max(equation.leastMultiplier(), shift - eigenvalues[least]);
        lift = Math.max(equation.leastMultiplier() - shift, 0 - eigenvalues[least]);
    }

    /**
     * Overwrites {@code x} with a global minimizer. The three arrays are distinct and of one positive length; the
     * eigenvalues may come in any order.
     *
     * @throws Failure with {@link Status#UNBOUNDED} if a fixed multiplier leaves the objective unbounded, or with {@link
     *     Status#ILL_CONDITIONED} if the solution lies beyond the range of doubles
     */
    public static DiagonalSolution solve(SecularEquation equation, double[] eigenvalues, double[] c, double[] x) {
        return solveShifted(equation, 0, eigenvalues, c, x);
    }

    /**
     * As {@link #solve}, given the eigenvalues of D + shift I. Those near zero keep the digits that subtracting the
     * shift would lose.
     */
    public static DiagonalSolution solveShifted(
            SecularEquation equation, double shift, double[] eigenvalues, double[] c, double[] x) {
        DiagonalProblem problem = new DiagonalProblem(equation, shift, eigenvalues, c, x);
        return equation.fixesMultiplier() ? problem.solveLinear() : problem.solveSecular();
    }

    private DiagonalSolution solveLinear() {
        if (base > equation.leastMultiplier() || steepestAtPole() >= 0) {
            throw new Failure(Status.UNBOUNDED, "the regularisation is too weak to bound the objective below");
        }
        return solution(0, formX(0), false);
    }

    private DiagonalSolution solveSecular() {
        double offset = lowerBound();
        double norm = formX(offset);
        if (offset == 0 && norm <= equation.targetNorm(base)) {
            return solveAtBase(norm);
        }
        // The reciprocal norm is concave, so these steps rise to the root and never pass it.
        while (norm > (1 + ROUNDING) * equation.targetNorm(base + offset) && iterations < MAX_ITERATIONS) {
            double gap = meanGap(offset, norm);
            double step = equation.stepForPole(norm * gap, gap, base + offset);
            if (!(step > ROUNDING * offset)) {
                break;
            }
            boolean sameMultiplier = base + (offset + step) == base + offset;
            double previous = norm;
            offset += step;
            norm = formX(offset);
            if (sameMultiplier && norm >= previous) {
                break;
            }
        }
        return solution(offset, norm, gap(leftmost) == 0 && base + offset == base);
    }

    /** An offset at which no entry of x exceeds a bound on the solution's norm; 0 if that offset underflows. */
    private double lowerBound() {
        double upper = equation.stepForPole(Vectors.norm(c), gap(leftmost), base);
        double largestNorm = MARGIN * equation.targetNorm(base + upper);
        double lower = 0;
        for (int i = 0; i < x.length && largestNorm > 0; i++) {
            lower = Math.max(lower, Math.abs(c[i]) / largestNorm - gap(i));
        }
        return lower < Double.MIN_NORMAL ? 0 : lower;
    }

    /** The solution is interior, or else a leftmost eigenvector makes up the missing length. */
    private DiagonalSolution solveAtBase(double norm) {
        int steepest = steepestAtPole();
        if (base == equation.leastMultiplier() && steepest < 0) {
            return solution(0, norm, false);
        }
        int along = steepest < 0 ? leftmost : steepest;
        double target = equation.targetNorm(base);
        double missing = Math.sqrt(target - norm) * Math.sqrt(target + norm);
        x[along] = c[along] > 0 ? -missing : missing;
        return solution(0, target, true);
    }

    /** Where the gradient is largest among the entries that the least multiplier makes singular; -1 if zero there. */
    private int steepestAtPole() {
        int steepest = -1;
        for (int i = 0; i < x.length; i++) {
            if (gap(i) == 0 && Math.abs(c[i]) > (steepest < 0 ? 0 : Math.abs(c[steepest]))) {
                steepest = i;
            }
        }
        return steepest;
    }

    private double gap(int i) {
        return eigenvalues[i] + lift;
    }

    /** Sets x for this offset, with zeros where the matrix is singular, and returns its norm. */
    private double formX(double offset) {
        iterations++;
        for (int i = 0; i < x.length; i++) {
            double shifted = gap(i) + offset;
            x[i] = shifted > 0 ? (0 - c[i]) / shifted : 0;
        }
        return Vectors.norm(x);
    }

    /** The distance to the single pole that matches the value and slope of the norm. */
    private double meanGap(double offset, double norm) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double share = x[i] / norm;
            sum += share == 0 ? 0 : share * share / (gap(i) + offset);
        }
        return 1 / sum;
    }

    private DiagonalSolution solution(double offset, double norm, boolean hardCase) {
        double multiplier = base + offset;
        if (!Double.isFinite(norm) || !Double.isFinite(multiplier) || iterations >= MAX_ITERATIONS) {
            throw new Failure(Status.ILL_CONDITIONED, "the solution lies beyond the range of double precision");
        }
        double quadratic = 0;
        for (int i = 0; i < x.length; i++) {
            quadratic += x[i] * (c[i] + 0.5 * eigenvalues[i] * x[i]);
        }
        return new DiagonalSolution(
                multiplier, lift + offset, norm, quadratic, eigenvalues[leftmost], hardCase, iterations);
    }
}
