package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.cli.problem.Subproblem;
import org.galahad4j.foundation.Control;
import org.galahad4j.subproblem.nrek.Nrek;
import org.galahad4j.subproblem.nrek.NrekControl;
import org.galahad4j.subproblem.nrek.NrekResult;
import org.galahad4j.subproblem.trek.Trek;
import org.galahad4j.subproblem.trek.TrekControl;
import org.galahad4j.subproblem.trek.TrekResult;

/** TREK and NREK, which build an extended Krylov space. They call the matrix of the norm S. */
public abstract class ExtendedKrylovDriver<R extends Restraint, C extends Control> extends SubproblemDriver<R, C> {
    public static final Driver<Subproblem<TrustRegion>, TrekControl> TREK =
            new ExtendedKrylovDriver<>(TrekControl.class) {
                @Override
                Answer solve(Subproblem<TrustRegion> p, TrekControl control, Runnable onProduct) {
                    control.f = p.f();
                    TrekResult result = Trek.solve(p.h(), p.c(), p.restraint().radius(), p.m(), control);
                    return Answer.of(result.inform()).with(result.x(), result.inform().obj, result.inform().nVec);
                }
            };

    public static final Driver<Subproblem<Regularisation>, NrekControl> NREK =
            new ExtendedKrylovDriver<>(NrekControl.class) {
                @Override
                Answer solve(Subproblem<Regularisation> p, NrekControl control, Runnable onProduct) {
                    control.f = p.f();
                    Regularisation term = p.restraint();
                    NrekResult result = Nrek.solve(p.h(), p.c(), term.power(), term.weight(), p.m(), control);
                    return Answer.of(result.inform())
                            .with(result.x(), result.inform().objRegularized, result.inform().nVec);
                }
            };

    private ExtendedKrylovDriver(Class<C> controlType) {
        super(controlType, "vectors");
    }

    @Override
    final Answer solve(Subproblem<R> p, CSolver solver) {
        int n = p.c().length;
        MemorySegment x = solver.reals(new double[n]);
        solver.set("f", p.f());
        solver.begin("import", n, CSolver.pattern(p.h()));
        if (p.m() != null) {
            solver.step("s_import", n, CSolver.pattern(p.m()));
        }
        solver.call(
                "solve_problem", n, CSolver.values(p.h()), p.c(), p.restraint().parameters(), x, CSolver.values(p.m()));
        return answer(p, solver, x, "n_vec");
    }
}
