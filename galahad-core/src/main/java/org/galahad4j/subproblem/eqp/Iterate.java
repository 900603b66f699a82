package org.galahad4j.subproblem.eqp;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;

/** A point, its multipliers, and how far they are from the optimality conditions. */
final class Iterate {
    final double[] x;
    final double[] y;

    /** Hx + g - A'y, with the trust region's term. */
    final double[] dualResidual;

    double objective;

    /** The dual residual in the norm of the inverse of G, on the null space. */
    double projectedNorm;

    /** The largest term of the dual residual, which its rounding error is relative to. */
    double dualSize;

    private final Problem problem;
    private final Projector projector;
    private final double[] primalResidual;
    private final double[] work;
    private final double[] terms;

    /** Starts at the origin, in the caller's arrays. */
    Iterate(Problem problem, Projector projector, double[] x, double[] y) {
        this.problem = problem;
        this.projector = projector;
        this.x = x;
        this.y = y;
        Arrays.fill(x, 0);
        Arrays.fill(y, 0);
        primalResidual = problem.c().clone();
        dualResidual = new double[x.length];
        work = new double[x.length];
        terms = new double[x.length];
    }

    void restoreFeasibility() {
        if (primalNorm() > 0) {
            projector.restoreFeasibility(primalResidual, x);
        }
        move(0, x);
    }

    /** Adds a multiple of a step. The dual measures are then out of date. */
    void move(double factor, double[] step) {
        Vectors.addScaled(factor, step, x);
        Vectors.copy(problem.c(), primalResidual);
        problem.a().addProduct(1, x, primalResidual);
        objective = problem.evaluate(x, work, dualResidual);
    }

    /** Finds y, once after each move. A step to the boundary adds its multiplier times G times it to the gradient. */
    void measure(double multiplier, double[] step) {
        for (int j = 0; j < x.length; j++) {
            work[j] = Math.abs(x[j]) + Math.abs(problem.centre()[j]);
        }
        projector.absoluteH.multiply(work, terms);
        dualSize = Math.max(Vectors.maxNorm(terms), Vectors.maxNorm(problem.g()));
        if (multiplier > 0) {
            projector.g.addProduct(multiplier, step, dualResidual);
        }
        projector.project(dualResidual, work);
        Vectors.copy(projector.multipliers(), y);
        projectedNorm = Math.sqrt(Math.max(0, Vectors.dot(dualResidual, work)));
    }

    double primalNorm() {
        return Vectors.maxNorm(primalResidual);
    }

    double dualNorm() {
        return Vectors.maxNorm(dualResidual);
    }

    /** A constraint whose residual is above both {@code absolute} and this share of its terms, or -1 if there is none. */
    int violatedConstraint(double share, double absolute) {
        double sizeX = Vectors.maxNorm(x);
        for (int i = 0; i < y.length; i++) {
            double size = Math.abs(problem.c()[i]) + projector.rowSums[i] * sizeX;
            if (!(Math.abs(primalResidual[i]) <= Math.max(absolute, share * size))) {
                return i;
            }
        }
        return -1;
    }
}
