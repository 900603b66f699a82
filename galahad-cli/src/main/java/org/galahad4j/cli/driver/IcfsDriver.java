package org.galahad4j.cli.driver;

import java.util.stream.IntStream;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.LinearSystem;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.precondition.icfs.Icfs;
import org.galahad4j.precondition.icfs.IcfsControl;
import org.galahad4j.precondition.icfs.IcfsResult;

/** Conjugate gradients with an incomplete Cholesky factorization. */
public final class IcfsDriver extends Driver<LinearSystem, IcfsControl> {
    public IcfsDriver() {
        super(IcfsControl.class, "iterations");
    }

    @Override
    Answer solve(LinearSystem system, IcfsControl control, Runnable onProduct) {
        IcfsResult result = Icfs.preconditioner(system.a(), control);
        if (!result.status().isSuccess()) {
            return Answer.of(result.inform());
        }
        return ConjugateGradients.solve(Operators.counted(system.a(), onProduct), result.inverse(), system.b())
                .counting(FILL, result.inform().entriesInFactors);
    }

    /** In C the diagonal is given apart from the columns of the strict lower triangle. */
    @Override
    Answer solve(LinearSystem system, CSolver icfs) {
        SymmetricMatrix a = system.a();
        int n = a.order();
        int[] starts = a.pattern().columnStarts();
        int[] rows = a.pattern().rowIndices();
        int[] pointers = new int[n + 1];
        IntStream.Builder offDiagonal = IntStream.builder();
        for (int j = 0; j < n; j++) {
            int first = starts[j] + (a.pattern().hasDiagonal(j) ? 1 : 0);
            IntStream.range(first, starts[j + 1]).forEach(offDiagonal);
            pointers[j + 1] = pointers[j] + starts[j + 1] - first;
        }
        int[] kept = offDiagonal.build().toArray();
        icfs.begin("reset_control");
        icfs.step(
                "factorize_matrix",
                n,
                pointers,
                IntStream.of(kept).map(p -> rows[p]).toArray(),
                IntStream.range(0, n).mapToDouble(a::diagonal).toArray(),
                IntStream.of(kept).mapToDouble(p -> a.values()[p]).toArray());
        LinearOperator inverse =
                Operators.product(icfs.operator("solve_system", n, true), icfs.operator("solve_system", n, false), n);
        return ConjugateGradients.solve(a, inverse, system.b());
    }
}
