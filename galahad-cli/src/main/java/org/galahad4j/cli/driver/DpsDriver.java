package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.cli.problem.Subproblem;
import org.galahad4j.subproblem.dps.Dps;
import org.galahad4j.subproblem.dps.DpsControl;
import org.galahad4j.subproblem.dps.DpsInform;

/** DPS chooses its own norm. The problem's M is not passed on: it is the one that DPS ought to choose. */
public final class DpsDriver extends SubproblemDriver<Restraint, DpsControl> {
    public DpsDriver() {
        super(DpsControl.class, "modified 1 by 1 pivots");
    }

    @Override
    Answer solve(Subproblem<Restraint> p, DpsControl control, Runnable onProduct) {
        try (Dps dps = Dps.initialize(control)) {
            double[] x = new double[p.c().length];
            switch (p.restraint()) {
                case TrustRegion region -> dps.solveTrProblem(p.h(), p.c(), p.f(), region.radius(), x);
                case Regularisation term -> dps.solveRqProblem(p.h(), p.c(), p.f(), term.power(), term.weight(), x);
            }
            DpsInform inform = dps.information();
            return Answer.of(inform).with(x, inform.objRegularized, inform.mod1by1);
        }
    }

    @Override
    Answer solve(Subproblem<Restraint> p, CSolver dps) {
        int n = p.c().length;
        MemorySegment x = dps.reals(new double[n]);
        String verb = p.restraint() instanceof TrustRegion ? "solve_tr_problem" : "solve_rq_problem";
        dps.begin("import", n, CSolver.pattern(p.h()));
        dps.call(verb, n, CSolver.values(p.h()), p.c(), p.f(), p.restraint().parameters(), x);
        return answer(p, dps, x, "mod_1by1");
    }
}
