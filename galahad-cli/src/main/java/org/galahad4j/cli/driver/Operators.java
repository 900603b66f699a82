package org.galahad4j.cli.driver;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/** The operators that the iterative packages take in place of matrices. */
final class Operators {
    private Operators() {}

    static LinearOperator counted(LinearOperator operator, Runnable onProduct) {
        return (vector, result) -> {
            onProduct.run();
            operator.multiply(vector, result);
        };
    }

    /** The operator that applies {@code right}, whose results have length {@code inner}, and then {@code left}. */
    static LinearOperator product(LinearOperator left, LinearOperator right, int inner) {
        double[] between = new double[inner];
        return (vector, result) -> {
            right.multiply(vector, between);
            left.multiply(between, result);
        };
    }

    /** The inverse of the matrix of a norm, if there is one. */
    static @Nullable LinearOperator inverse(@Nullable SymmetricMatrix m) {
        if (m == null) {
            return null;
        }
        Sls sls = Sls.initialize(LinearSolver.MA87, new SlsControl());
        if (!sls.analyseMatrix(m.pattern()).isSuccess()
                || !sls.factorizeMatrix(m).isSuccess()) {
            throw new InvalidInputException(
                    Status.BAD_PRECONDITIONER, "the matrix of the norm: " + sls.information().message);
        }
        return (vector, result) -> {
            Vectors.copy(vector, result);
            sls.solveSystem(result);
        };
    }
}
