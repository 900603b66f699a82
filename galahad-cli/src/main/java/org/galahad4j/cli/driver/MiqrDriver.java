package org.galahad4j.cli.driver;

import java.util.List;
import org.galahad4j.cli.problem.Algebra;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.LeastSquares;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.precondition.miqr.Miqr;
import org.galahad4j.precondition.miqr.MiqrControl;
import org.galahad4j.precondition.miqr.MiqrResult;

/**
 * Conjugate gradients on the normal equations, with R'R from an incomplete QR factorization. They are A'A x = A'b or,
 * if the control {@code transpose} is set, A A' y = b with x = A'y.
 */
public final class MiqrDriver extends Driver<LeastSquares<Restraint>, MiqrControl> {
    public MiqrDriver() {
        super(MiqrControl.class, "iterations");
    }

    /** The columns of a wide matrix are dependent, so it is the rows that can be orthogonalised. */
    @Override
    List<String> presets(LeastSquares<Restraint> p) {
        return List.of("transpose=" + (p.b().length < p.unknowns()));
    }

    @Override
    Answer solve(LeastSquares<Restraint> p, MiqrControl control, Runnable onProduct) {
        MiqrResult r = Miqr.preconditioner(p.a(), control);
        if (!r.status().isSuccess()) {
            return Answer.of(r.inform());
        }
        return iterate(p, control.transpose, Operators.counted(r.inverse(), onProduct), r.inverseTranspose())
                .counting(FILL, r.inform().entriesInFactors);
    }

    @Override
    Answer solve(LeastSquares<Restraint> p, CSolver miqr) {
        boolean transpose = miqr.isSet("transpose");
        int order = transpose ? p.b().length : p.unknowns();
        miqr.begin("import", p.b().length, p.unknowns(), CSolver.pattern(p.a()));
        miqr.step("form", CSolver.values(p.a()));
        return iterate(p, transpose, miqr.operator("apply", order, false), miqr.operator("apply", order, true))
                .counting(FILL, miqr.information().count("entries_in_factors"));
    }

    private static Answer iterate(
            LeastSquares<Restraint> p, boolean transpose, LinearOperator inverse, LinearOperator inverseTranspose) {
        GeneralMatrix a = p.a();
        int m = p.b().length;
        int n = p.unknowns();
        LinearOperator preconditioner = Operators.product(inverse, inverseTranspose, transpose ? m : n);
        if (!transpose) {
            return ConjugateGradients.leastSquares(a, preconditioner, p.b());
        }
        Answer dual = ConjugateGradients.solve(Operators.product(a, a::multiplyTranspose, n), preconditioner, p.b());
        return dual.with(Algebra.transposeTimes(a, dual.x()), Double.NaN, dual.work());
    }
}
