package org.galahad4j.subproblem.extended.process;

import java.util.List;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.secular.DiagonalProblem;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.SecularEquation;

/** The global minimizer within a small orthonormal basis, and its coordinates there. */
record Projection(DiagonalSolution solution, double[] coordinates) {
    /** Solves the problem with this gradient and this lower triangle of the Hessian, which may be empty. */
    static Projection solve(SecularEquation equation, List<double[]> rows, double[] gradient) {
        int size = rows.size();
        double[] coordinates = new double[size];
        if (size == 0) {
            return new Projection(new DiagonalSolution(equation.leastMultiplier(), 0, 0, 0, false, 0), coordinates);
        }
        SymmetricEigen eigen = SymmetricEigen.of(rows.toArray(new double[size][]));
        double[] rotated = new double[size];
        for (int k = 0; k < size; k++) {
            rotated[k] = Vectors.dot(eigen.vectors()[k], gradient);
        }
        double[] weights = new double[size];
        DiagonalSolution solution = DiagonalProblem.solve(equation, eigen.values(), rotated, weights);
        for (int k = 0; k < size; k++) {
            Vectors.addScaled(weights[k], eigen.vectors()[k], coordinates);
        }
        return new Projection(solution, coordinates);
    }
}
