package org.galahad4j.subproblem.lanczos;

/**
 * T = B'B for the lower bidiagonal B of the Golub-Kahan process. Its factors and residuals come from B by sums of
 * positive terms, so the condition number is not squared.
 */
final class Bidiagonal extends Tridiagonal {
    /** The diagonal of B, with one entry more than the order. */
    private double[] alpha = new double[1];

    /** The norm of b, and then the subdiagonal of B. */
    private double[] beta = new double[1];

    /** What each pivot would be without the last row of B. */
    private double[] partialPivots = new double[1];

    void clear(double rightHandSide, double firstAlpha) {
        clear(rightHandSide * firstAlpha);
        alpha[0] = firstAlpha;
        beta[0] = rightHandSide;
    }

    void appendRow(double nextBeta, double nextAlpha) {
        alpha = withRoom(alpha, order + 1);
        beta = withRoom(beta, order + 1);
        partialPivots = withRoom(partialPivots, order);
        alpha[order + 1] = nextAlpha;
        beta[order + 1] = nextBeta;
        append(alpha[order] * alpha[order] + nextBeta * nextBeta, nextAlpha * nextBeta);
    }

    double rightHandSideNorm() {
        return beta[0];
    }

    @Override
    double pivot(int j, double shift) {
        partialPivots[j] = shift + alpha[j] * alpha[j] * (j == 0 ? 1 : partialPivots[j - 1] / pivots[j - 1]);
        return partialPivots[j] + beta[j + 1] * beta[j + 1];
    }

    @Override
    double resolution(double shift) {
        return 2 * EPSILON * shift;
    }

    /**
     * ‖By − b‖ for the solution y = norm × direction at this shift. The residual r obeys B'r = −shift y, and is found
     * from its last entry backwards; the signs alternate, so nothing cancels.
     */
    double misfit(int k, double shift, double norm, double[] direction) {
        double factor = norm / beta[0];
        double entry = beta[k] * factor * Math.abs(direction[k - 1]);
        double squares = entry * entry;
        for (int j = k - 1; j >= 0; j--) {
            entry = shift / alpha[j] * factor * Math.abs(direction[j]) + beta[j + 1] / alpha[j] * entry;
            squares += entry * entry;
        }
        return beta[0] * Math.sqrt(squares);
    }
}
