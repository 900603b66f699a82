package org.galahad4j.subproblem.lanczos;

import static org.galahad4j.subproblem.lanczos.Tridiagonal.EPSILON;

import java.util.IntSummaryStatistics;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.subproblem.secular.Regularisation;
import org.galahad4j.subproblem.secular.SecularEquation;
import org.jspecify.annotations.Nullable;

/** One search through the growing Krylov spaces: it finds the best point of each, and decides when to stop. */
final class Search {
    /** A residual that a singular preconditioner has lost in rounding counts as zero if it is relatively this small. */
    private static final double PROJECTION_ACCURACY = 1e-6;

    final Goal goal;
    final Rules rules;
    final Point point = new Point();
    final IntSummaryStatistics newtonSteps = new IntSummaryStatistics();

    /** Present for as long as they hold x; after that only a second pass can form it. */
    @Nullable
    ConjugateGradients interior;

    /** Whether {@link #point} belongs to the latest space. */
    boolean current;

    /** The ratio of ‖x‖ to the norm of its coefficients that {@link #point} allows for, and how often it was changed. */
    double stretch = 1;

    int corrections;

    private final Tridiagonal matrix;
    private final ProjectedProblem problem;
    private final Stopwatch stopwatch = Stopwatch.start();
    private SecularEquation equation;
    private @Nullable MisfitEquation misfitEquation;
    private long limit;
    private boolean metBoundary;

    /** The objective in each space, or NaN where it was not found. */
    private double[] objectives = new double[1];

    /** Without an iterate, the search needs nothing but the projected matrix. */
    Search(Goal goal, Rules rules, ProjectedProblem problem, int unknowns, @Nullable Iterate iterate) {
        this.goal = goal;
        this.rules = rules;
        this.problem = problem;
        matrix = problem.matrix;
        limit = rules.maxIterations(unknowns);
        problem.forget();
        equation = goal.equation();
        misfitEquation = MisfitEquation.of(goal, problem);
        boolean mayBeInside = Double.isFinite(goal.radius()) && !goal.isEquality();
        if (iterate != null
                && (goal.fixesMultiplier() || (mayBeInside && (rules.stopAtBoundary || !rules.expectBoundary)))) {
            interior = new ConjugateGradients(matrix, iterate, goal);
        }
    }

    /**
     * Takes in the space of dimension k.
     *
     * @param exhausted whether there is no larger space
     * @return how the search ends, or null if it goes on
     */
    @Nullable
    Status examine(int k, boolean exhausted) {
        objectives = Tridiagonal.withRoom(objectives, k);
        objectives[k] = Double.NaN;
        current = true;
        boolean late = rules.seconds >= 0 && stopwatch.seconds() > rules.seconds;
        Status end = k > 0 && interior != null ? moveInside(k, interior) : null;
        if (k == 0) {
            startAtZero();
        } else if (interior == null) {
            solveIfDue(k, exhausted || late);
        }
        if (!current) {
            return null;
        }
        point.objective = goal.objective(point);
        objectives[k] = point.objective;
        if (point.objective < rules.leastObjective) {
            return Status.BELOW_F_MIN;
        }
        return end != null ? end : stopAt(k, exhausted, late);
    }

    private @Nullable Status stopAt(int k, boolean exhausted, boolean late) {
        boolean feasible = k > 0 || !goal.isEquality();
        if (feasible && isAccurate() && (k >= rules.minIterations || k >= limit || exhausted)) {
            return Status.SUCCESS;
        }
        if (exhausted) {
            boolean usable = feasible && point.residual <= PROJECTION_ACCURACY * matrix.gradient;
            return usable ? Status.SUCCESS : Status.ILL_CONDITIONED;
        }
        return k >= limit ? Status.ITERATION_LIMIT : late ? Status.TIME_LIMIT : null;
    }

    private void startAtZero() {
        point.residual = matrix.gradient;
        point.misfit = rightHandSideNorm();
        point.multiplier = goal.shift();
        if (goal.equation() instanceof Regularisation term) {
            point.multiplier += term.multiplierAt(0) * (goal.multiplierFollowsMisfit() ? point.misfit : 1);
        }
    }

    private double rightHandSideNorm() {
        return matrix instanceof Bidiagonal factor ? factor.rightHandSideNorm() : 0;
    }

    private @Nullable Status moveInside(int k, ConjugateGradients gradients) {
        ConjugateGradients.Step step = gradients.move(k - 1, point);
        double start = rightHandSideNorm();
        if (start > 0) {
            // This cancels for a small misfit, and is replaced by conclude.
            point.misfit = start * Math.sqrt(Math.max(0, 1 + 2 * (point.quadratic / start) / start));
        }
        if (step == ConjugateGradients.Step.BOUNDARY && !rules.stopAtBoundary) {
            interior = null;
            meetBoundary(k);
            return null;
        }
        return switch (step) {
            case FULL -> null;
            case BOUNDARY -> Status.ON_BOUNDARY;
            case UNBOUNDED -> Status.UNBOUNDED;
        };
    }

    private void meetBoundary(int k) {
        if (!metBoundary && rules.maxIterationsOnBoundary >= 0) {
            limit = Math.min(limit, (long) k + rules.maxIterationsOnBoundary);
        }
        metBoundary = true;
    }

    /** A solve that the limit on Newton steps cut short is finished only if the search may end here. */
    private void solveIfDue(int k, boolean last) {
        current = (last || k >= limit || (k - 1) % Math.max(1, rules.solveInterval) == 0) && solve(k);
        if (!current && (last || k >= limit || (point.dimension == k && isAccurate()))) {
            solveFully(k);
        }
    }

    private void solveFully(int k) {
        do {
            current = solve(k);
        } while (!current);
    }

    private boolean solve(int k) {
        int maxSteps = rules.maxNewtonSteps < 0 ? Integer.MAX_VALUE : Math.max(1, rules.maxNewtonSteps);
        boolean solved =
                misfitEquation != null ? misfitEquation.solve(k, maxSteps) : problem.solve(k, equation, maxSteps);
        newtonSteps.accept(problem.steps);
        point.dimension = k;
        point.multiplier = problem.multiplier;
        point.norm = problem.norm;
        point.quadratic = problem.quadratic();
        point.misfit = problem.misfit();
        point.residual = problem.residual();
        point.hardCase = problem.hardCase;
        if (point.multiplier > goal.equation().leastMultiplier()) {
            meetBoundary(k);
        }
        return solved;
    }

    private boolean isAccurate() {
        return point.residual <= tolerance();
    }

    /** No residual is asked for that rounding in the products would swamp. */
    double tolerance() {
        double products = matrix.scale * point.norm;
        double reference = matrix.gradient > 0 ? matrix.gradient : products;
        double relative = Math.max(EPSILON, rules.relativeTolerance * rules.tightening.applyAsDouble(point.norm));
        double rounding = interior == null ? Basis.BREAKDOWN * products : 0;
        return Math.max(Math.max(rules.absoluteTolerance, rounding), reference == 0 ? 0 : relative * reference);
    }

    /** Solves again in the same space, knowing that x comes out {@code stretch} times as long as its coefficients. */
    void allowFor(double stretch) {
        corrections++;
        this.stretch = stretch;
        Goal adjusted = goal.stretched(stretch);
        equation = adjusted.equation();
        misfitEquation = MisfitEquation.of(adjusted, problem);
        solveFully(point.dimension);
    }

    /** Settles on the point to return: the first that gained the wanted fraction of the whole decrease. */
    void conclude(Status end) {
        int k = point.dimension;
        if (k > 0 && interior != null && matrix instanceof Bidiagonal) {
            problem.evaluateDefinite(k, point.multiplier);
            point.misfit = Math.hypot(problem.misfit(), interior.slope / Math.sqrt(matrix.pivots[k - 1]));
            // That misfit goes with the norm of the coefficients, from which Point.measured corrects it.
            point.norm = point.multiplier > 0 ? problem.norm : point.norm;
        } else if (interior == null && rules.fraction < 1 && end != Status.BELOW_F_MIN) {
            double wanted = objectives[0] - rules.fraction * (objectives[0] - objectives[k]);
            int first = 1;
            while (first < k && !(objectives[first] <= wanted)) {
                first++;
            }
            if (first < k) {
                solveFully(first);
            }
        }
        point.objective = goal.objective(point);
    }
}
