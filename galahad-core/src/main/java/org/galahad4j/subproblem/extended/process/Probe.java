package org.galahad4j.subproblem.extended.process;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * Chooses the shift to factorize, by a few Lanczos steps whose vectors are not kept.
 *
 * <p>The multipliers of the problems in growing Krylov spaces rise to the true one (Lukšan, Matonoha and Vlček,
 * Kybernetika 44, 2008). So definiteness at this shift proves it at the solution, and a shift this close to the
 * multiplier makes each solve with the factors gain several digits.
 */
final class Probe {
    /** A step costs a fraction of a solve, and by now a better shift would hardly save one. */
    private static final int MOST_STEPS = 24;

    /** A multiplier that is still at its least after so many steps probably stays there. */
    private static final int STEPS_INSIDE = 8;

    /** The multiplier has settled when it moves by this share of its distance from the leftmost pole. */
    private static final double SETTLED = 2e-3;

    /** A new direction this much shorter than the product that gave it is mostly rounding error. */
    private static final double EXHAUSTED = 1e-10;

    /** The shift stays this share below the multiplier, lest the final one fall short of it by its own error. */
    private static final double MARGIN = 1e-4;

    private final Operators operators;
    private final List<double[]> rows = new ArrayList<>();
    private double[] previous;
    private double[] current;
    private double[] next;
    private double[] direction;
    private double coupling;

    private Probe(Operators operators, double[] c) {
        this.operators = operators;
        previous = new double[c.length];
        current = new double[c.length];
        next = c.clone();
        direction = current;
    }

    static double shift(Operators operators, double[] c, SecularEquation equation) {
        if (equation.fixesMultiplier() || Vectors.maxNorm(c) == 0) {
            return equation.leastMultiplier();
        }
        return justBelow(new Probe(operators, c).estimate(equation), equation);
    }

    /** A shift that serves a multiplier of about this size. */
    static double justBelow(DiagonalSolution estimate, SecularEquation equation) {
        double room = Math.min(estimate.multiplier() - equation.leastMultiplier(), poleDistance(estimate));
        return estimate.multiplier() - MARGIN * room;
    }

    private static double poleDistance(DiagonalSolution estimate) {
        return estimate.multiplier() + estimate.leftmost();
    }

    private DiagonalSolution estimate(SecularEquation equation) {
        double gradient = advance();
        double last = Double.NaN;
        while (true) {
            double diagonal = extend();
            double[] projected = new double[rows.size()];
            projected[0] = gradient;
            DiagonalSolution estimate =
                    Projection.solve(equation, rows, projected).solution();
            double multiplier = estimate.multiplier();
            boolean settled = multiplier == equation.leastMultiplier()
                    ? rows.size() >= STEPS_INSIDE
                    : multiplier - last < SETTLED * poleDistance(estimate);
            if (settled || rows.size() == Math.min(MOST_STEPS, next.length)) {
                return estimate;
            }
            double size = Math.abs(diagonal) + coupling;
            coupling = advance();
            if (!(coupling > EXHAUSTED * size)) {
                return estimate;
            }
            last = multiplier;
        }
    }

    /** Normalises the next vector and makes it the current one, with its image under the inverse of S. */
    private double advance() {
        double[] spare = previous;
        previous = current;
        current = next;
        next = spare;
        double norm = Vectors.norm(current);
        Vectors.scale(norm > Double.MIN_NORMAL ? 1 / norm : 0, current, current);
        if (operators.isEuclidean() || norm <= Double.MIN_NORMAL) {
            direction = current;
            return norm;
        }
        direction = operators.scratch();
        Vectors.copy(current, direction);
        operators.solveWithS(direction);
        double length = Math.sqrt(Vectors.dot(current, direction));
        Vectors.scale(1 / length, current, current);
        Vectors.scale(1 / length, direction, direction);
        return norm * length;
    }

    /** Adds a row to the tridiagonal matrix, and returns its diagonal entry. */
    private double extend() {
        Vectors.scale(-coupling, previous, next);
        operators.hessian().addProduct(1, direction, next);
        double diagonal = Vectors.dot(direction, next);
        Vectors.addScaled(-diagonal, current, next);
        double[] row = new double[rows.size() + 1];
        row[rows.size()] = diagonal;
        if (!rows.isEmpty()) {
            row[rows.size() - 1] = coupling;
        }
        rows.add(row);
        return diagonal;
    }
}
