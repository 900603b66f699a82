package org.galahad4j.cli.driver;

import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.LinearSystem;
import org.galahad4j.precondition.psls.Psls;
import org.galahad4j.precondition.psls.PslsControl;
import org.galahad4j.precondition.psls.PslsResult;

/** Conjugate gradients with one of the preconditioners of PSLS. */
public final class PslsDriver extends Driver<LinearSystem, PslsControl> {
    public PslsDriver() {
        super(PslsControl.class, "iterations");
    }

    @Override
    Answer solve(LinearSystem system, PslsControl control, Runnable onProduct) {
        PslsResult result = Psls.preconditioner(system.a(), control);
        if (!result.status().isSuccess()) {
            return Answer.of(result.inform());
        }
        return ConjugateGradients.solve(Operators.counted(system.a(), onProduct), result.inverse(), system.b());
    }

    @Override
    Answer solve(LinearSystem system, CSolver psls) {
        int n = system.b().length;
        psls.begin("import", n, CSolver.pattern(system.a()));
        psls.step("form_preconditioner", CSolver.values(system.a()));
        return ConjugateGradients.solve(system.a(), psls.operator("apply_preconditioner", n), system.b());
    }
}
