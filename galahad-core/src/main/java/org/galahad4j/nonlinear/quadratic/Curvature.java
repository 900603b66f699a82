package org.galahad4j.nonlinear.quadratic;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.HessianModel;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.nonlinear.QuadraticInform;
import org.jspecify.annotations.Nullable;

/**
 * The model's Hessian.
 *
 * @param operator its products, or null if the caller forms them; a {@link Secant} if it learns from steps
 * @param matrix its entries, where it has any to factorize
 */
record Curvature(
        @Nullable LinearOperator operator, @Nullable SymmetricMatrix matrix) {
    static Curvature of(
            Workspace workspace, SecondDerivatives known, QuadraticControl control, QuadraticInform inform) {
        HessianModel model = Require.present("model", control.model);
        return switch (model) {
            case ZERO -> new Curvature((_, result) -> Arrays.fill(result, 0), null);
            case IDENTITY -> new Curvature(Vectors::copy, null);
            case AUTOMATIC, EXACT ->
                switch (known) {
                    case MATRIX -> exact(workspace.hessian());
                    case PRODUCTS -> new Curvature(null, null);
                    case NONE -> limitedMemory(workspace.n, SecantFormula.BFGS, control, inform);
                };
            case SPARSE_SECANT -> {
                if (workspace.pattern == null) {
                    yield limitedMemory(workspace.n, SecantFormula.BFGS, control, inform);
                }
                SparseSecant sparse =
                        new SparseSecant(workspace.pattern, control.maxDxg, control.shaControl, inform.shaInform);
                yield new Curvature(sparse, sparse.matrix);
            }
            case LIMITED_MEMORY_BFGS -> limitedMemory(workspace.n, SecantFormula.BFGS, control, inform);
            case LIMITED_MEMORY_SR1 -> limitedMemory(workspace.n, SecantFormula.SR1, control, inform);
            case DENSE_BFGS -> dense(new DenseSecant(workspace.n, SecantFormula.BFGS, control.secControl));
            case DENSE_SR1 -> dense(new DenseSecant(workspace.n, SecantFormula.SR1, control.secControl));
        };
    }

    private static Curvature exact(@Nullable SymmetricMatrix matrix) {
        if (matrix == null) {
            throw new InvalidInputException("the Hessian was imported as absent, so solve without its matrix");
        }
        return new Curvature(matrix, matrix);
    }

    private static Curvature limitedMemory(
            int n, SecantFormula formula, QuadraticControl control, QuadraticInform inform) {
        return new Curvature(
                new LimitedMemory(n, formula, control.lbfgsVectors, control.lmsControl, inform.lmsInform), null);
    }

    private static Curvature dense(DenseSecant secant) {
        return new Curvature(secant, secant.matrix);
    }

    /** The matrix, if it is the exact Hessian, whose values the caller gives. */
    @Nullable
    SymmetricMatrix exactMatrix() {
        return operator instanceof Secant ? null : matrix;
    }
}
