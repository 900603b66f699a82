package org.galahad4j.subproblem.lanczos;

/**
 * Keeps x up to date for as long as the multiplier is constant, by the factors T + λI = LDL'. This is the conjugate
 * gradient method on a Lanczos basis, and LSQR on a Golub-Kahan basis.
 */
final class ConjugateGradients {
    /** How a step ended. */
    enum Step {
        /** At the minimizer along the direction. */
        FULL,
        /** On the boundary, short of any minimizer. */
        BOUNDARY,
        /** Nowhere, for the objective falls without bound along the direction. */
        UNBOUNDED
    }

    /** The length of the last step along p. It is added to x during the next pass over them. */
    double step;

    /** The slope along p that the last step left. */
    double slope;

    private final Tridiagonal matrix;
    private final Iterate iterate;
    private final double multiplier;
    private final double radius;

    /** Minus the slope along p before the step. */
    private double descent;

    /** The quadratic with H + λM in the place of H. */
    private double shiftedQuadratic;

    ConjugateGradients(Tridiagonal matrix, Iterate iterate, Goal goal) {
        this.matrix = matrix;
        this.iterate = iterate;
        multiplier = goal.interiorMultiplier();
        radius = goal.radius();
    }

    /** Makes the next direction from basis vector j. */
    void turn(int j, BasisVector q) {
        double ratio = matrix.ratio(j);
        descent = j == 0 ? -matrix.gradient : -ratio * descent;
        iterate.turn(step, q, ratio);
        step = 0;
    }

    /** Moves the point along direction j, now that its curvature is known. */
    Step move(int j, Point point) {
        double curvature = matrix.eliminate(j, multiplier);
        double across = otherSide(point.norm, iterate.along);
        double full = descent / curvature;
        double fullNorm = Math.hypot(across, iterate.along + full * iterate.length);
        boolean curved = curvature > (Double.isFinite(radius) ? 0 : matrix.resolution(multiplier));
        Step end = curved && fullNorm <= radius ? Step.FULL : Double.isFinite(radius) ? Step.BOUNDARY : Step.UNBOUNDED;
        if (end == Step.FULL) {
            step = full;
            point.norm = fullNorm;
        } else if (end == Step.BOUNDARY) {
            step = (Math.copySign(otherSide(radius, across), descent) - iterate.along) / iterate.length;
            point.norm = radius;
        }
        slope = end == Step.FULL ? 0 : step * curvature - descent;
        shiftedQuadratic += step * (slope - descent) / 2;
        point.dimension = j + 1;
        point.multiplier = multiplier;
        point.quadratic = shiftedQuadratic - multiplier * point.norm * point.norm / 2;
        point.residual = Math.hypot(slope, step * matrix.offDiagonal[j]);
        return end;
    }

    /** The third side of a right triangle. */
    private static double otherSide(double hypotenuse, double side) {
        return Math.sqrt(Math.max(0, hypotenuse - Math.abs(side))) * Math.sqrt(hypotenuse + Math.abs(side));
    }
}
