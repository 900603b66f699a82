package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import java.util.List;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.EqualityQp;
import org.galahad4j.foundation.Status;
import org.galahad4j.subproblem.eqp.Eqp;
import org.galahad4j.subproblem.eqp.EqpControl;
import org.galahad4j.subproblem.eqp.EqpResult;

/** Solves a quadratic program with equality constraints. */
public final class EqpDriver extends Driver<EqualityQp, EqpControl> {
    public EqpDriver() {
        super(EqpControl.class, "iterations");
    }

    @Override
    List<String> presets(EqualityQp p) {
        return List.of("cg_maxit=" + iterationLimit(p.g().length), "inner_stop_relative=1e-8");
    }

    @Override
    Answer solve(EqualityQp p, EqpControl control, Runnable onProduct) {
        EqpResult result = Eqp.solve(p.h(), p.g(), p.f(), p.a(), p.c(), control);
        // The package reports success when a radius stops it. Unless the user chose that radius, nothing is solved.
        Answer status = result.status().isSuccess() && result.inform().onBoundary
                ? Answer.of((control.radius > 0 ? Status.ON_BOUNDARY : Status.UNBOUNDED).code())
                : Answer.of(result.inform());
        return status.with(result.x(), result.inform().obj, result.inform().cgIter)
                .withMultipliers(result.y());
    }

    @Override
    Answer solve(EqualityQp p, CSolver eqp) {
        List<Integer> sizes = List.of(p.g().length, p.c().length);
        MemorySegment x = eqp.reals(new double[p.g().length]);
        MemorySegment y = eqp.reals(new double[p.c().length]);
        eqp.begin("import", sizes, CSolver.pattern(p.h()), CSolver.pattern(p.a()));
        eqp.call("solve_qp", sizes, CSolver.values(p.h()), p.g(), p.f(), CSolver.values(p.a()), p.c(), x, y);
        CStruct inform = eqp.information();
        return inform.answer()
                .with(CSolver.read(x), inform.real("obj"), inform.count("cg_iter"))
                .withMultipliers(CSolver.read(y));
    }
}
