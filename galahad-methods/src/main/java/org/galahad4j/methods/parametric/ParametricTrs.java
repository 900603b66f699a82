package org.galahad4j.methods.parametric;

import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.LinearOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a global minimizer of c'x + x'Hx / 2 subject to ‖x‖ ≤ radius, from products with H alone, in the hard case too.
 *
 * <p>The method is that of Rendl and Wolkowicz, as revised in Ye's thesis "Efficient trust region subproblem
 * algorithms" (2011).
 */
public final class ParametricTrs extends Solver<ParametricControl, ParametricInform> {
    /** A restart keeps a third of the vectors, and must leave room for new ones. */
    private static final int FEWEST_VECTORS = 4;

    private @Nullable DualSearch search;

    private ParametricTrs(ParametricControl control) {
        super(Require.present("control", control), new ParametricInform());
    }

    /** A solver with the default options. */
    public static ParametricTrs initialize() {
        return initialize(new ParametricControl());
    }

    /** A solver that reads these options. */
    public static ParametricTrs initialize(ParametricControl control) {
        return new ParametricTrs(control);
    }

    /** Solves one problem with the default options. */
    public static ParametricResult solve(LinearOperator hessian, double[] c, double radius) {
        return solve(hessian, c, radius, new ParametricControl());
    }

    /** Solves one problem. */
    public static ParametricResult solve(LinearOperator hessian, double[] c, double radius, ParametricControl control) {
        double[] x = new double[Require.present("c", c).length];
        try (ParametricTrs solver = initialize(control)) {
            return new ParametricResult(solver.solveProblem(radius, hessian, c, x), x, solver.information());
        }
    }

    /** Overwrites {@code x} with the solution for a symmetric H. */
    public Status solveProblem(double radius, LinearOperator hessian, double[] c, double[] x) {
        return run("parametric TRS solve", () -> {
            int n = Require.size("n", Require.present("c", c).length, 1);
            search = new DualSearch(
                    Require.present("hessian", hessian),
                    Require.finite("c", c, n).clone(),
                    control);
            return solveFor(search, radius, x);
        });
    }

    /** Solves the last problem again for another radius, starting from its eigenvector and its solution. */
    public Status resolveProblem(double radius, double[] x) {
        return run("parametric TRS resolve", () -> solveFor(Require.after("solveProblem", search), radius, x));
    }

    private Status solveFor(DualSearch problem, double radius, double[] x) {
        Require.atLeast("stopRelative", control.stopRelative, 0);
        Require.size("lanczosVectors", control.lanczosVectors, FEWEST_VECTORS);
        inform = new ParametricInform();
        problem.solve(Require.positive("radius", radius), Require.length("x", x, problem.size()), inform);
        return Status.SUCCESS;
    }

    @Override
    protected void release() {
        search = null;
    }
}
