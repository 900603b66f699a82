package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Unconstrained;
import org.galahad4j.foundation.Control;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.arc.Arc;
import org.galahad4j.nonlinear.arc.ArcControl;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.tru.Tru;
import org.galahad4j.nonlinear.tru.TruControl;

/** ARC and TRU, with the Hessian as a matrix. */
public abstract class MinimizerDriver<C extends Control> extends Driver<Unconstrained, C> {
    public static final Driver<Unconstrained, ArcControl> ARC = new MinimizerDriver<>(ArcControl.class) {
        @Override
        MinimizerResult<?> minimize(Problem problem, double[] start, ArcControl control) {
            return Arc.minimize(problem, start, control);
        }
    };

    public static final Driver<Unconstrained, TruControl> TRU = new MinimizerDriver<>(TruControl.class) {
        @Override
        MinimizerResult<?> minimize(Problem problem, double[] start, TruControl control) {
            return Tru.minimize(problem, start, control);
        }
    };

    private static final int GRADIENT = 3;
    private static final int HESSIAN = 4;

    private MinimizerDriver(Class<C> controlType) {
        super(controlType, "evaluations");
    }

    abstract MinimizerResult<?> minimize(Problem problem, double[] start, C control);

    @Override
    final List<String> presets(Unconstrained problem) {
        return List.of("alive_unit=0", "maxit=1000", "stop_g_absolute=1e-7", "stop_g_relative=0");
    }

    @Override
    final Answer solve(Unconstrained p, C control, Runnable onProduct) {
        StandardProblem function = p.function();
        MinimizerResult<?> result = minimize(function.problem(), function.start(), control);
        return Answer.of(result.inform()).with(result.x(), result.value(), result.inform().fEval);
    }

    @Override
    final Answer solve(Unconstrained p, CSolver solver) {
        StandardProblem function = p.function();
        int n = function.size();
        SymmetricMatrix first = p.hessian(function.start());
        MemorySegment x = solver.reals(function.start());
        MemorySegment g = solver.reals(new double[n]);
        MemorySegment h = solver.reals(first.values());
        DoubleSupplier f = () -> function.value(CSolver.read(x));
        List<MemorySegment> unused = List.of(solver.reals(new double[n]), solver.reals(new double[n]));
        solver.begin("import", n, CSolver.pattern(first));
        solver.converse(
                "solve_reverse_with_mat",
                request -> {
                    if (request == GRADIENT) {
                        CSolver.write(p.gradient(CSolver.read(x)), g);
                    } else if (request == HESSIAN) {
                        CSolver.write(p.hessian(CSolver.read(x)).values(), h);
                    }
                },
                List.of(solver.integers(1), n, x, f, g, first.values().length, h, unused));
        CStruct inform = solver.information();
        return inform.answer().with(CSolver.read(x), inform.real("obj"), inform.count("f_eval"));
    }
}
