package org.galahad4j.cli.problem;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;

/** A x = b, or A'x = b if it is transposed, for a square matrix that need not be symmetric. */
public record GeneralSystem(GeneralMatrix a, double[] b, boolean transposed) implements Problem {
    @Override
    public String size() {
        return Algebra.size("A", a);
    }

    @Override
    public Assessment assess(Answer answer) {
        double[] x = answer.x();
        double error = Vectors.norm(Algebra.plus(b, -1, Algebra.times(transposed ? a.transpose() : a, x)));
        double scale = Algebra.norm(a) * Vectors.norm(x) + Vectors.norm(b);
        return Assessment.empty().check(Residual.relative("backward error", error, scale, Residual.STABLE));
    }
}
