package org.galahad4j.methods.parametric;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.secular.DiagonalProblem;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.TrustRegion;

/** The minimizer of b'x + x'Hx / 2 over the unit ball within a growing subspace, which starts as the origin. */
final class Primal {
    private final LinearOperator hessian;
    private final double[] b;
    private final Basis basis = new Basis();
    private final List<double[]> products = new ArrayList<>();
    private final List<double[]> projected = new ArrayList<>();

    double[] x;
    double value;
    double multiplier;

    /** The norm of (H + multiplier I) x + b. */
    double residual;

    Primal(LinearOperator hessian, double[] b) {
        this.hessian = hessian;
        this.b = b;
        x = new double[b.length];
        residual = Vectors.norm(b);
    }

    /** Adds a direction to the subspace, and solves again. */
    void include(double[] direction) {
        double[] vector = direction.clone();
        if (products.size() == b.length || basis.orthonormalize(vector, new double[products.size()]) == 0) {
            return;
        }
        double[] product = new double[b.length];
        hessian.multiply(vector, product);
        basis.vectors.add(vector);
        products.add(product);
        projected.add(parts(basis.vectors, product));
        solve();
    }

    private void solve() {
        SymmetricEigen eigen = SymmetricEigen.of(projected.toArray(double[][]::new));
        List<double[]> axes = List.of(eigen.vectors());
        double[] y = new double[axes.size()];
        DiagonalSolution solution = DiagonalProblem.solve(
                new TrustRegion(1, false), eigen.values(), parts(axes, parts(basis.vectors, b)), y);
        double[] weights = Basis.combination(axes, y);
        x = Basis.combination(basis.vectors, weights);
        value = solution.quadratic();
        multiplier = solution.multiplier();
        double[] gradient = Basis.combination(products, weights);
        Vectors.addScaled(1, b, gradient);
        Vectors.addScaled(multiplier, x, gradient);
        residual = Vectors.norm(gradient);
    }

    private static double[] parts(List<double[]> axes, double[] vector) {
        return axes.stream().mapToDouble(axis -> Vectors.dot(axis, vector)).toArray();
    }
}
