package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Objects;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.cli.problem.Subproblem;
import org.galahad4j.foundation.Control;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.glrt.Glrt;
import org.galahad4j.subproblem.glrt.GlrtControl;
import org.galahad4j.subproblem.glrt.GlrtResult;
import org.galahad4j.subproblem.gltr.Gltr;
import org.galahad4j.subproblem.gltr.GltrControl;
import org.galahad4j.subproblem.gltr.GltrResult;

/** GLTR and GLRT, which need only products with H and with the inverse of M. */
public abstract class LanczosDriver<R extends Restraint, C extends Control> extends SubproblemDriver<R, C> {
    public static final Driver<Subproblem<TrustRegion>, GltrControl> GLTR = new LanczosDriver<>(GltrControl.class) {
        @Override
        List<String> presets(Subproblem<TrustRegion> p) {
            return List.of("itmax=" + iterationLimit(p.c().length));
        }

        @Override
        Answer solve(Subproblem<TrustRegion> p, GltrControl control, Runnable onProduct) {
            control.f0 = p.f();
            LinearOperator h = Operators.counted(p.h(), onProduct);
            GltrResult result =
                    Gltr.solve(h, Operators.inverse(p.m()), p.c(), p.restraint().radius(), control);
            return Answer.of(result.inform()).with(result.x(), result.inform().obj, result.inform().iter);
        }
    };

    public static final Driver<Subproblem<Regularisation>, GlrtControl> GLRT = new LanczosDriver<>(GlrtControl.class) {
        @Override
        List<String> presets(Subproblem<Regularisation> p) {
            return List.of("itmax=" + iterationLimit(p.c().length), "stopping_rule=0");
        }

        @Override
        Answer solve(Subproblem<Regularisation> p, GlrtControl control, Runnable onProduct) {
            control.f0 = p.f();
            LinearOperator h = Operators.counted(p.h(), onProduct);
            Regularisation term = p.restraint();
            GlrtResult result = Glrt.solve(h, Operators.inverse(p.m()), p.c(), term.power(), term.weight(), control);
            return Answer.of(result.inform()).with(result.x(), result.inform().objRegularized, result.inform().iter);
        }
    };

    private static final int PRECONDITION = 2;
    private static final int MULTIPLY = 3;

    private LanczosDriver(Class<C> controlType) {
        super(controlType, "iterations");
    }

    @Override
    final Answer solve(Subproblem<R> p, CSolver solver) {
        int n = p.c().length;
        LinearOperator inverse = Operators.inverse(p.m());
        MemorySegment x = solver.reals(new double[n]);
        MemorySegment r = solver.reals(p.c());
        MemorySegment vector = solver.reals(new double[n]);
        double[] operand = new double[n];
        double[] result = new double[n];
        solver.set("f_0", p.f());
        solver.set("unitm", inverse == null);
        solver.begin("import_control");
        solver.converse(
                "solve_problem",
                request -> {
                    if (request == PRECONDITION || request == MULTIPLY) {
                        CSolver.read(vector, operand);
                        (request == MULTIPLY ? p.h() : Objects.requireNonNull(inverse)).multiply(operand, result);
                        CSolver.write(result, vector);
                    } else {
                        CSolver.write(p.c(), r);
                    }
                },
                List.of(n, p.restraint().parameters(), x, r, vector));
        return answer(p, solver, x, "iter");
    }
}
