package org.galahad4j.cli.driver;

import java.lang.foreign.MemorySegment;
import java.util.List;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.LeastSquares;
import org.galahad4j.cli.problem.Restraint;
import org.galahad4j.cli.problem.Restraint.Regularisation;
import org.galahad4j.cli.problem.Restraint.TrustRegion;
import org.galahad4j.foundation.Control;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.l2rt.L2rt;
import org.galahad4j.subproblem.l2rt.L2rtControl;
import org.galahad4j.subproblem.l2rt.L2rtResult;
import org.galahad4j.subproblem.lsrt.Lsrt;
import org.galahad4j.subproblem.lsrt.LsrtControl;
import org.galahad4j.subproblem.lsrt.LsrtResult;
import org.galahad4j.subproblem.lstr.Lstr;
import org.galahad4j.subproblem.lstr.LstrControl;
import org.galahad4j.subproblem.lstr.LstrResult;

/** LSTR, LSRT and L2RT, which need only products with A and its transpose. */
public abstract class LeastSquaresDriver<R extends Restraint, C extends Control> extends Driver<LeastSquares<R>, C> {
    public static final Driver<LeastSquares<TrustRegion>, LstrControl> LSTR =
            new LeastSquaresDriver<>(LstrControl.class, "r_norm") {
                @Override
                List<String> presets(LeastSquares<TrustRegion> p) {
                    int limit = iterationLimit(p.unknowns());
                    return List.of("itmax=" + limit, "itmax_on_boundary=" + limit, TOLERANCE);
                }

                @Override
                Answer solve(LeastSquares<TrustRegion> p, LstrControl control, Runnable onProduct) {
                    LinearOperator a = Operators.counted(p.a(), onProduct);
                    LstrResult result = Lstr.solve(
                            p.unknowns(),
                            a,
                            p.a()::multiplyTranspose,
                            p.b(),
                            p.restraint().radius(),
                            control);
                    return Answer.of(result.inform()).with(result.x(), result.inform().rNorm, result.inform().iter);
                }
            };

    public static final Driver<LeastSquares<Regularisation>, LsrtControl> LSRT =
            new LeastSquaresDriver<>(LsrtControl.class, "obj") {
                @Override
                Answer solve(LeastSquares<Regularisation> p, LsrtControl control, Runnable onProduct) {
                    LinearOperator a = Operators.counted(p.a(), onProduct);
                    Regularisation term = p.restraint();
                    LsrtResult result = Lsrt.solve(
                            p.unknowns(), a, p.a()::multiplyTranspose, p.b(), term.power(), term.weight(), control);
                    return Answer.of(result.inform()).with(result.x(), result.inform().obj, result.inform().iter);
                }
            };

    public static final Driver<LeastSquares<Regularisation>, L2rtControl> L2RT =
            new LeastSquaresDriver<>(L2rtControl.class, "obj") {
                @Override
                Answer solve(LeastSquares<Regularisation> p, L2rtControl control, Runnable onProduct) {
                    LinearOperator a = Operators.counted(p.a(), onProduct);
                    LinearOperator transpose = p.a()::multiplyTranspose;
                    Regularisation term = p.restraint();
                    L2rtResult result = L2rt.solve(
                            p.unknowns(), a, transpose, p.b(), term.power(), term.weight(), p.shift(), control);
                    return Answer.of(result.inform()).with(result.x(), result.inform().obj, result.inform().iter);
                }

                @Override
                List<?> parameters(LeastSquares<Regularisation> p) {
                    return List.of(p.restraint().parameters(), p.shift());
                }
            };

    /** The tolerance is on the normal equations, whose condition is the square of A's. */
    private static final String TOLERANCE = "stop_relative=1e-12";

    private static final int ADD_PRODUCT = 2;
    private static final int ADD_TRANSPOSE_PRODUCT = 3;

    /** The field of the C inform that holds the objective. */
    private final String objective;

    private LeastSquaresDriver(Class<C> controlType, String objective) {
        super(controlType, "iterations");
        this.objective = objective;
    }

    @Override
    List<String> presets(LeastSquares<R> p) {
        return List.of("itmax=" + iterationLimit(p.unknowns()), "stopping_rule=0", TOLERANCE);
    }

    List<?> parameters(LeastSquares<R> p) {
        return p.restraint().parameters();
    }

    @Override
    final Answer solve(LeastSquares<R> p, CSolver solver) {
        double[] left = p.b().clone();
        double[] right = new double[p.unknowns()];
        MemorySegment x = solver.reals(right);
        MemorySegment u = solver.reals(left);
        MemorySegment v = solver.reals(right);
        solver.begin("import_control");
        solver.converse(
                "solve_problem",
                request -> {
                    CSolver.read(u, left);
                    CSolver.read(v, right);
                    if (request == ADD_PRODUCT) {
                        p.a().addProduct(1, right, left);
                        CSolver.write(left, u);
                    } else if (request == ADD_TRANSPOSE_PRODUCT) {
                        p.a().addTransposeProduct(1, left, right);
                        CSolver.write(right, v);
                    } else {
                        CSolver.write(p.b(), u);
                    }
                },
                List.of(left.length, right.length, parameters(p), x, u, v));
        CStruct inform = solver.information();
        return inform.answer().with(CSolver.read(x), inform.real(objective), inform.count("iter"));
    }
}
