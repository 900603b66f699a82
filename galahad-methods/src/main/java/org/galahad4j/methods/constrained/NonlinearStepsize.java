package org.galahad4j.methods.constrained;

import java.util.List;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.methods.piecewise.Linearization;
import org.galahad4j.methods.piecewise.Outer;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.loop.Criticality;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.nonlinear.loop.StepRule;
import org.galahad4j.subproblem.trs.Trs;

/**
 * One rule for a step size δ, which steers trust-region and regularisation methods alike: for smooth functions, least
 * squares, composite functions and several objectives. A listener sees δ as the size. Every solve overwrites {@code x}
 * with the last accepted point.
 *
 * <p>The scheme is that of Grapiglia, Yuan and Yuan, "On the convergence and worst-case complexity of trust-region and
 * regularization methods for unconstrained optimization" (2015).
 */
public final class NonlinearStepsize extends MeritMinimizer<StepsizeControl> {
    private NonlinearStepsize(StepsizeControl control) {
        super(control);
    }

    /** A solver with the default options. */
    public static NonlinearStepsize initialize() {
        return initialize(new StepsizeControl());
    }

    /** A solver that reads these options. */
    public static NonlinearStepsize initialize(StepsizeControl control) {
        return new NonlinearStepsize(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<MeritInform> minimize(Problem problem, double[] start) {
        return minimize(problem, start, new StepsizeControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<MeritInform> minimize(Problem problem, double[] start, StepsizeControl control) {
        NonlinearStepsize solver = initialize(control);
        return solver.once(start, x -> solver.solve(problem, x));
    }

    /** Finds one Pareto-critical point with the default options. */
    public static MinimizerResult<MeritInform> multiobjective(List<Problem> objectives, double[] start) {
        NonlinearStepsize solver = initialize();
        return solver.once(start, x -> solver.solveMultiobjective(objectives, x));
    }

    /**
     * A smooth function: the classical trust region for beta = 0, Fan and Yuan's for beta = 1, and ARC if regularised.
     */
    public Status solve(Problem problem, double[] x) {
        return attempt(x, () -> {
            Trs trs = Trs.initialize();
            Merit merit = new SmoothMerit(problem, ConvexSet.everywhere(), x.length, tally) {
                @Override
                public void step(Point from, double delta, Step step) {
                    if (control.regularised) {
                        super.step(from, 1 / delta, step);
                        return;
                    }
                    Failure.unlessSuccess(
                            trs.solveProblem(radius(delta, from), 0, from.gradient, hessian, step.s),
                            Status.SUBPROBLEM_FAILED,
                            "solving the trust-region subproblem");
                    step.norm = Vectors.norm(step.s);
                    step.decrease = -trs.information().obj;
                }
            };
            descend(merit, rule(), Criticality.GRADIENT_NORM, x);
        });
    }

    /**
     * Least squares, until ‖r‖ or ‖J'r‖ / ‖r‖ is within the tolerance. If regularised, this is Nesterov's method, whose
     * objective is ‖r‖. If not, it is that of Zhang, Wang and Fan: the objective is ‖r‖² / 2, the radius is δ times a
     * power of ‖r‖, and δ starts afresh at each point.
     */
    public Status solveLeastSquares(List<Problem> residuals, double[] x) {
        return attempt(x, () -> {
            Functions functions = evaluator(Evaluator.ZERO, Evaluator.copyOf("residuals", residuals), x);
            Criticality criticality = point -> {
                Linearization here = functions.linearize(point.x);
                double norm = Vectors.norm(here.c());
                return norm == 0 ? 0 : Math.min(norm, Vectors.norm(here.lagrangianGradient(here.c())) / norm);
            };
            if (control.regularised) {
                descend(steered(functions, FitNorm.TWO.outer(residuals.size()), true), rule(), criticality, x);
            } else {
                GaussNewton method = new GaussNewton(functions, control);
                descend(method, method, criticality, x);
            }
        });
    }

    /** A smooth function plus a norm of residuals, with the linear model and the measure of {@link Composite}. */
    public Status solveComposite(CompositeProblem problem, double[] x) {
        return attempt(x, () -> {
            requireRadius();
            Functions functions = evaluator(Require.present("problem", problem).smooth(), problem.residuals(), x);
            descend(steered(functions, problem.outer(), false), rule(), x);
        });
    }

    /**
     * Lowers the greatest of several objectives until the point is Pareto critical: some convex combination of the
     * gradients has a 1-norm within the tolerance. The model is linear and the trust region a cube.
     */
    public Status solveMultiobjective(List<Problem> objectives, double[] x) {
        return attempt(x, () -> {
            requireRadius();
            Functions functions = evaluator(Evaluator.ZERO, Evaluator.copyOf("objectives", objectives), x);
            Outer greatest =
                    new Outer(Outer.Kind.GREATEST, 1, Require.size("the number of objectives", objectives.size(), 1));
            Criticality pareto = point -> {
                Linearization here = functions.linearize(point.x);
                return greatest.at(new Linearization(0, here.g(), new double[objectives.size()], here.jacobian()))
                        .certificate()
                        .criticality();
            };
            descend(steered(functions, greatest, false), rule(), pareto, x);
        });
    }

    private Merit steered(Functions functions, Outer outer, boolean regularised) {
        return new CompositeMerit(functions, outer, regularised) {
            @Override
            public void step(Point from, double delta, Step step) {
                super.step(from, regularised ? 2 / delta : radius(delta, from), step);
            }
        };
    }

    private double radius(double delta, Point from) {
        return Math.pow(delta, control.alpha) * Math.pow(from.criticality, control.beta);
    }

    private StepRule rule() {
        return control.rule("delta", control.lengthen, control.ifAdequate, control.shorten);
    }

    private void requireRadius() {
        if (control.regularised) {
            throw new InvalidInputException(
                    Status.NOT_IMPLEMENTED, "only smooth problems and least squares can be regularised");
        }
    }
}
