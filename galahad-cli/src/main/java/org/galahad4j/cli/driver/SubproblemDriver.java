package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.cli.problem.Subproblem;
import org.galahad4j.foundation.Control;

/** What the trust-region packages and their regularised twins have in common. */
public abstract class SubproblemDriver<R extends Restraint, C extends Control> extends Driver<Subproblem<R>, C> {
    SubproblemDriver(Class<C> controlType, String workUnit) {
        super(controlType, workUnit);
    }

    /** The answer that a C solver has left in x and in its inform, where {@code work} names a field. */
    final Answer answer(Subproblem<R> problem, CSolver solver, MemorySegment x, String work) {
        CStruct inform = solver.information();
        String objective = problem.restraint() instanceof Restraint.Regularisation ? "obj_regularized" : "obj";
        return inform.answer().with(CSolver.read(x), inform.real(objective), inform.count(work));
    }
}
