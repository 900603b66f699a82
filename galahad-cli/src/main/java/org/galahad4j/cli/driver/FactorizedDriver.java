package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import java.util.List;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.cli.problem.Subproblem;
import org.galahad4j.foundation.Control;
import org.galahad4j.subproblem.rqs.Rqs;
import org.galahad4j.subproblem.rqs.RqsControl;
import org.galahad4j.subproblem.rqs.RqsResult;
import org.galahad4j.subproblem.trs.Trs;
import org.galahad4j.subproblem.trs.TrsControl;
import org.galahad4j.subproblem.trs.TrsResult;

/** TRS and RQS, which factorize H + multiplier M. */
public abstract class FactorizedDriver<R extends Restraint, C extends Control> extends SubproblemDriver<R, C> {
    public static final Driver<Subproblem<TrustRegion>, TrsControl> TRS = new FactorizedDriver<>(TrsControl.class) {
        @Override
        Answer solve(Subproblem<TrustRegion> p, TrsControl control, Runnable onProduct) {
            TrsResult result = Trs.solve(p.h(), p.c(), p.restraint().radius(), p.m(), p.a(), control);
            return Answer.of(result.inform())
                    .with(result.x(), p.f() + result.inform().obj, result.inform().factorizations);
        }
    };

    public static final Driver<Subproblem<Regularisation>, RqsControl> RQS = new FactorizedDriver<>(RqsControl.class) {
        @Override
        Answer solve(Subproblem<Regularisation> p, RqsControl control, Runnable onProduct) {
            Regularisation term = p.restraint();
            RqsResult result = Rqs.solve(p.h(), p.c(), term.power(), term.weight(), p.m(), p.a(), control);
            return Answer.of(result.inform())
                    .with(result.x(), p.f() + result.inform().objRegularized, result.inform().factorizations);
        }
    };

    private FactorizedDriver(Class<C> controlType) {
        super(controlType, "factorizations");
    }

    @Override
    final Answer solve(Subproblem<R> p, CSolver solver) {
        int n = p.c().length;
        int m = p.a() == null ? 0 : p.a().pattern().rows();
        MemorySegment x = solver.reals(new double[n]);
        solver.begin("import", n, CSolver.pattern(p.h()));
        if (p.m() != null) {
            solver.step("import_m", n, CSolver.pattern(p.m()));
        }
        if (p.a() != null) {
            solver.step("import_a", m, CSolver.pattern(p.a()));
        }
        solver.call(
                "solve_problem",
                List.of(n, p.restraint().parameters(), p.f(), p.c(), CSolver.values(p.h()), x),
                List.of(CSolver.values(p.m()), m, CSolver.values(p.a()), MemorySegment.NULL));
        return answer(p, solver, x, "factorizations");
    }
}
