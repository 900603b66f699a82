package org.galahad4j.cli.problem;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;

/**
 * A x = b. Its objective is x'Ax/2 - b'x, which a solution makes stationary.
 *
 * @param limit the backward error that counts as right
 */
public record LinearSystem(SymmetricMatrix a, double[] b, double limit) implements Problem {
    /** A system for a factorization. */
    public static LinearSystem direct(SymmetricMatrix a, double[] b) {
        return new LinearSystem(a, b, Residual.STABLE);
    }

    /** A system for conjugate gradients. */
    public static LinearSystem iterative(SymmetricMatrix a, double[] b) {
        return new LinearSystem(a, b, Residual.CLOSE);
    }

    @Override
    public String size() {
        return Algebra.size("A", a);
    }

    @Override
    public Assessment assess(Answer answer) {
        double[] x = answer.x();
        double[] ax = Algebra.times(a, x);
        double[] r = Algebra.plus(b, -1, ax);
        double size = Algebra.norm(a);
        double scale = size * Vectors.maxNorm(x) + Vectors.maxNorm(b);
        return new Assessment(Vectors.dot(x, ax) / 2 - Vectors.dot(b, x), size * Vectors.dot(x, x))
                .figure("norm of x", Vectors.norm(x))
                .figure("norm of Ax - b", Vectors.norm(r))
                .check(Residual.relative("backward error", Vectors.maxNorm(r), scale, limit));
    }
}
