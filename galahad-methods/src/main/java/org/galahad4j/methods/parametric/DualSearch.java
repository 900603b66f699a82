package org.galahad4j.methods.parametric;

import java.util.Arrays;
import java.util.Random;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;

/**
 * One problem, scaled to the unit ball so that its linear term is b = c / radius.
 *
 * <p>The leftmost eigenvector of H and those of the bordered matrices span a subspace, in which the problem is solved
 * exactly. The multiplier found there leaves H + λI semidefinite, so a small residual proves a global minimizer.
 */
final class DualSearch {
    /** A residual below this times ‖H‖ ‖x‖ is rounding error. */
    private static final double ROUNDING = 1e-13;

    /** Eigenvectors and linear systems are solved to this share of the residual that x is allowed. */
    private static final double MARGIN = 0.05;

    /** Away from the solution, the error in an eigenvector is at most this share of its first entry's distance to go. */
    private static final double LOOSENESS = 0.03;

    /** The first entry of the eigenvector (1, x) / √2 at a solution. */
    private static final double TARGET = Math.sqrt(0.5);

    private final LinearOperator hessian;
    private final double[] c;
    private final ParametricControl control;
    private final double[] b;
    private final double[] eigenvector;
    private Products products;
    private Primal primal;
    private double leftmost;
    private double bNorm;

    DualSearch(LinearOperator hessian, double[] c, ParametricControl control) {
        this.hessian = hessian;
        this.c = c;
        this.control = control;
        b = new double[c.length];
        // No eigenvector is likely to be orthogonal to a random start, and a fixed seed makes runs repeat.
        Random random = new Random(c.length);
        eigenvector = new double[c.length];
        Arrays.setAll(eigenvector, _ -> random.nextDouble() - 0.5);
        products = new Products(hessian, 0, 0);
        primal = new Primal(products, b);
    }

    int size() {
        return c.length;
    }

    /** Leaves the best point in {@code x}, whether or not it fails. */
    void solve(double radius, double[] x, ParametricInform inform) {
        double[] previous = primal.x;
        Arrays.setAll(b, i -> c[i] / radius);
        bNorm = Vectors.norm(b);
        products = new Products(hessian, control.maxProducts, products.norm());
        primal = new Primal(products, b);
        try {
            if (!Double.isFinite(bNorm) || (bNorm < Double.MIN_NORMAL && Vectors.maxNorm(c) > 0)) {
                throw new Failure(Status.ILL_CONDITIONED, "c / radius lies beyond the range of double precision");
            }
            leftmost = new Lanczos(products, control.lanczosVectors)
                    .leftmost(eigenvector, this::isAccurate)
                    .value();
            primal.include(eigenvector);
            primal.include(previous);
            if (!isSolved() && (leftmost > 0 || Math.abs(Vectors.dot(eigenvector, b)) <= tolerance(1))) {
                primal.include(solveDeflated());
            }
            maximizeDual(inform);
        } finally {
            report(radius, x, inform);
        }
    }

    private double tolerance(double xNorm) {
        return Math.max(control.stopRelative * bNorm, ROUNDING * Math.max(bNorm, products.norm() * xNorm));
    }

    private boolean isAccurate(Lanczos.Ritz ritz) {
        return ritz.residual() <= MARGIN * tolerance(1);
    }

    private boolean isSolved() {
        return primal.residual <= tolerance(Vectors.norm(primal.x));
    }

    /**
     * A multiple of the solution of (H − min(λ₁, 0) I) x = −b off the eigenvector, by conjugate gradients: all that an
     * interior solution or the hard case needs. The iterates grow, so it gives up when one leaves the ball.
     *
     * <p>One deflation serves for any multiplicity. The eigenvector is a random one of its eigenspace, so if b is
     * orthogonal to it, b is orthogonal to them all, and the singular system is consistent.
     */
    private double[] solveDeflated() {
        double[] x = new double[b.length];
        double[] residual = new double[b.length];
        double[] product = new double[b.length];
        Arrays.setAll(residual, i -> -b[i] / bNorm);
        double square = deflate(residual);
        double[] direction = residual.clone();
        double length = 0;
        while (length <= 1 && Math.sqrt(square) > MARGIN * tolerance(leftmost < 0 ? 1 : length) / bNorm) {
            products.multiply(direction, product);
            Vectors.addScaled(-Math.min(leftmost, 0), direction, product);
            double alpha = square / Vectors.dot(direction, product);
            if (!(alpha > 0 && Double.isFinite(alpha))) {
                return direction;
            }
            Vectors.addScaled(alpha, direction, x);
            Vectors.addScaled(-alpha, product, residual);
            double before = square;
            square = deflate(residual);
            Vectors.combine(1, residual, square / before, direction, direction);
            length = bNorm * Vectors.norm(x);
        }
        return x;
    }

    /** Removes the part along the eigenvector, and returns the squared norm of the rest. */
    private double deflate(double[] vector) {
        Vectors.addScaled(-Vectors.dot(eigenvector, vector), eigenvector, vector);
        return Vectors.dot(vector, vector);
    }

    private void maximizeDual(ParametricInform inform) {
        Bracket bracket = new Bracket(leftmost - bNorm, leftmost + bNorm);
        Log log = new Log(control);
        log.print(1, "%6s %16s %16s %10s %10s %9s", "iter", "parameter", "dual value", "slope", "residual", "products");
        for (int iteration = 1; !isSolved(); iteration++) {
            if (iteration > control.maxit) {
                throw new Failure(Status.ITERATION_LIMIT, "the limit of " + control.maxit + " iterations was reached");
            }
            DualPoint point = evaluate(bracket.propose(2 * primal.value));
            bracket.add(point);
            inform.history = bracket.points();
            log.print(
                    1,
                    "%6d %16.8e %16.8e %10.2e %10.2e %9d",
                    iteration,
                    point.t(),
                    point.value(),
                    point.slope(),
                    primal.residual,
                    products.count());
        }
    }

    /** Finds the bordered matrix's least eigenpair, starting from (1, x), and gives the vector to the subspace. */
    private DualPoint evaluate(double t) {
        int n = b.length;
        double[] tail = new double[n];
        double[] product = new double[n];
        LinearOperator bordered = (vector, result) -> {
            System.arraycopy(vector, 1, tail, 0, n);
            products.multiply(tail, product);
            Vectors.addScaled(vector[0], b, product);
            result[0] = t * vector[0] + Vectors.dot(b, tail);
            System.arraycopy(product, 0, result, 1, n);
        };
        double[] vector = new double[n + 1];
        vector[0] = 1;
        System.arraycopy(primal.x, 0, vector, 1, n);
        Lanczos.Ritz ritz = new Lanczos(bordered, control.lanczosVectors)
                .leftmost(vector, pair -> isAccurate(pair) || showsSide(pair));
        primal.include(Arrays.copyOfRange(vector, 1, n + 1));
        double noise = ROUNDING * (products.norm() + bNorm);
        // In the hard case the start may lack the eigenvector (0, v), whose eigenvalue is λ₁ for every t.
        if (ritz.value() >= leftmost) {
            return new DualPoint(t, leftmost, 0, noise);
        }
        double error = ritz.residual() * Math.min(1, ritz.residual() / (leftmost - ritz.value()));
        return new DualPoint(t, ritz.value(), ritz.first(), error + noise);
    }

    /** Whether the slope's sign is certain. By interlacing, every other eigenvalue is at least λ₁. */
    private boolean showsSide(Lanczos.Ritz ritz) {
        return ritz.residual() <= LOOSENESS * (leftmost - ritz.value()) * Math.abs(ritz.first() - TARGET);
    }

    private void report(double radius, double[] x, ParametricInform inform) {
        Vectors.scale(radius, primal.x, x);
        inform.obj = primal.value * radius * radius;
        inform.multiplier = primal.multiplier;
        inform.xNorm = Vectors.norm(x);
        inform.residual = primal.residual * radius;
        inform.leftmost = leftmost;
        inform.hardCase = leftmost < 0 && primal.multiplier + leftmost <= tolerance(1);
        inform.products = products.count();
    }
}
