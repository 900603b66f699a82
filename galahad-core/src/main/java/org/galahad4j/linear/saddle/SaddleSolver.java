package org.galahad4j.linear.saddle;

import java.util.BitSet;
import org.galahad4j.kernel.Vectors;

/**
 * Solves a saddle-point system with iterative refinement. Each constraint's residual is measured against x alone, since
 * a projection has a small x beside a large y and must satisfy the constraints all the same (Gould, Hribar and
 * Nocedal, 2001).
 */
public final class SaddleSolver {
    /** Refinement goes far below this unless the system has no solution or the factors are useless. */
    public static final double WORST_ERROR = 1e-9;

    /** Refinement that stalls above this error is a reason to factorize in a more stable way. */
    public static final double FAIR_ERROR = 1e-12;

    /** Above this error, corrections are made whether or not they were asked for. */
    private static final double GOOD_ERROR = 1e-14;

    /** Below this error, no correction helps. */
    private static final double LEAST_ERROR = 10 * Math.ulp(1.0);

    /** An x that is this much smaller than its right-hand side suggests may be zero but for rounding. */
    private static final double NEGLIGIBLE = Math.sqrt(Math.ulp(1.0));

    private static final int RESCUE_REFINEMENTS = 10;

    private final SaddleMatrix matrix;
    private final SaddleFactors factors;
    private final double normG;
    private final double[] rowSumsA;
    private final double[] rowSumsC;
    private final double[] top;
    private final double[] bottom;
    private final double[] x;
    private final double[] y;
    private final double[] dx;
    private final double[] dy;

    /** {@code matrix} must count as removed every constraint that the factors ignore. */
    public SaddleSolver(SaddleMatrix matrix, SaddleFactors factors) {
        this.matrix = matrix;
        this.factors = factors;
        normG = Vectors.maxNorm(matrix.g().absoluteRowSums());
        rowSumsA = SaddleMatrix.rowSums(matrix.a());
        rowSumsC = matrix.c() == null ? new double[matrix.m()] : matrix.c().absoluteRowSums();
        top = new double[matrix.n()];
        x = top.clone();
        dx = top.clone();
        bottom = new double[matrix.m()];
        y = bottom.clone();
        dy = bottom.clone();
    }

    /** Solves for a right-hand side of length n + m, and returns the backward error. */
    public double solve(double[] rightHandSide, int refinements) {
        Vectors.copy(rightHandSide, top);
        System.arraycopy(rightHandSide, top.length, bottom, 0, bottom.length);
        BitSet removed = matrix.removed();
        for (int i = removed.nextSetBit(0); i >= 0; i = removed.nextSetBit(i + 1)) {
            bottom[i] = 0;
        }
        Vectors.copy(top, x);
        Vectors.copy(bottom, y);
        factors.solve(x, y);
        double error = backwardError();
        for (int step = 0; isWorthCorrecting(error, step, refinements); step++) {
            factors.solve(dx, dy);
            Vectors.addScaled(1, dx, x);
            Vectors.addScaled(1, dy, y);
            double before = error;
            error = backwardError();
            if (!(error < before) && step > 0) {
                break;
            }
        }
        return error;
    }

    private static boolean isWorthCorrecting(double error, int step, int asked) {
        return (step < asked && error > LEAST_ERROR) || (step < RESCUE_REFINEMENTS && error > GOOD_ERROR);
    }

    /** The first part of the last solution. */
    public double[] x() {
        return x;
    }

    /** The second part of the last solution. */
    public double[] y() {
        return y;
    }

    /** The size that errors in the last x are relative to. */
    public double sizeX() {
        return Math.max(Vectors.maxNorm(x), normG == 0 ? 0 : NEGLIGIBLE * Vectors.maxNorm(top) / normG);
    }

    /** Leaves the residual in (dx, dy). */
    private double backwardError() {
        Vectors.copy(top, dx);
        Vectors.copy(bottom, dy);
        matrix.subtractProduct(x, y, dx, dy);
        double sizeX = sizeX();
        double sizeY = Vectors.maxNorm(y);
        double forces = 0;
        double error = 0;
        for (int i = 0; i < y.length; i++) {
            forces = Math.max(forces, rowSumsA[i] * Math.abs(y[i]));
            error = Math.max(error, ratio(dy[i], Math.abs(bottom[i]) + rowSumsA[i] * sizeX + rowSumsC[i] * sizeY));
        }
        return Math.max(error, ratio(Vectors.maxNorm(dx), Vectors.maxNorm(top) + normG * sizeX + forces));
    }

    private static double ratio(double residual, double size) {
        return residual == 0 ? 0 : Math.abs(residual) / size;
    }
}
