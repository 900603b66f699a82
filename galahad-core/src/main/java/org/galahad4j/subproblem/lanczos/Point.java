package org.galahad4j.subproblem.lanczos;

/** What is known of the best x so far without forming it. */
public final class Point {
    /** The dimension of the Krylov space that holds x. */
    public int dimension;

    public double multiplier;
    public double norm;

    /** c'x + x'Hx / 2, where H = A'A and c = −A'b for least squares. */
    public double quadratic;

    /** ‖Ax − b‖ for least squares. */
    public double misfit;

    /** The value of the {@link Goal}. */
    public double objective;

    /** The norm of (H + λM) x + c. */
    public double residual;

    public boolean hardCase;

    Point() {}

    /** Takes the true norm of x. Lost orthogonality spares ‖Ax − b‖² + λ‖x‖², so that corrects the misfit too. */
    void measured(double trueNorm) {
        if (misfit > 0 && multiplier > 0) {
            double change = multiplier / misfit * (norm - trueNorm) * ((norm + trueNorm) / misfit);
            misfit *= Math.sqrt(Math.max(0, 1 + change));
        }
        norm = trueNorm;
    }
}
