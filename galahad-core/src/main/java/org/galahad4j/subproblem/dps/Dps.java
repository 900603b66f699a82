package org.galahad4j.subproblem.dps;

import java.util.function.BiFunction;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.pencil.Imported;
import org.galahad4j.subproblem.pencil.ProblemFile;
import org.galahad4j.subproblem.secular.DiagonalSolution;
import org.galahad4j.subproblem.secular.Regularisation;
import org.galahad4j.subproblem.secular.SecularEquation;
import org.galahad4j.subproblem.secular.TrustRegion;
import org.jspecify.annotations.Nullable;

/**
 * Finds a global minimizer of f + c'x + x'Hx / 2, either subject to ‖x‖ ≤ radius or with (weight / power) ‖x‖^power
 * added, where ‖x‖² = x'Mx. M is built from the factors of H so that one factorization is enough, as in Gould and
 * Nocedal, "The modified absolute-value factorization for trust-region minimization" (1998).
 */
public final class Dps extends Solver<DpsControl, DpsInform> {
    private final Imported<SymmetricPattern, SymmetricMatrix> imported = new Imported<>("H", SymmetricMatrix::new);
    private final Log log;
    private @Nullable Sls sls;
    private @Nullable SymmetricMatrix hessian;
    private @Nullable DiagonalForm form;

    private Dps(DpsControl control) {
        super(control, new DpsInform());
        log = new Log(control);
    }

    /** A solver with the default options. */
    public static Dps initialize() {
        return initialize(new DpsControl());
    }

    /** A solver that reads these options. */
    public static Dps initialize(DpsControl control) {
        return new Dps(Require.present("control", control));
    }

    /** Solves one trust-region problem, with f = 0 and the default options. */
    public static DpsResult solveTr(SymmetricMatrix h, double[] c, double radius) {
        return once(h, (dps, x) -> dps.solveTrProblem(h, c, 0, radius, x));
    }

    /** Solves one regularised problem, with f = 0 and the default options. */
    public static DpsResult solveRq(SymmetricMatrix h, double[] c, double power, double weight) {
        return once(h, (dps, x) -> dps.solveRqProblem(h, c, 0, power, weight, x));
    }

    private static DpsResult once(SymmetricMatrix h, BiFunction<Dps, double[], Status> solve) {
        double[] x = new double[Require.present("H", h).order()];
        try (Dps dps = initialize()) {
            return new DpsResult(solve.apply(dps, x), x, dps.information());
        }
    }

    /** Takes the pattern of H. */
    public Status importProblem(SymmetricPattern h) {
        return run("DPS import", () -> {
            release();
            imported.setPattern(h);
            return Status.SUCCESS;
        });
    }

    /** Factorizes H, whose values are in the imported order, and overwrites x with the trust-region solution. */
    public Status solveTrProblem(double[] h, double[] c, double f, double radius, double[] x) {
        return run("DPS solve", () -> solve(withValues(h), new TrustRegion(radius, false), c, f, x));
    }

    /** The same for a matrix, whose pattern is imported if it is new. */
    public Status solveTrProblem(SymmetricMatrix h, double[] c, double f, double radius, double[] x) {
        return run("DPS solve", () -> solve(adopt(h), new TrustRegion(radius, false), c, f, x));
    }

    /** Factorizes H, whose values are in the imported order, and overwrites x with the regularised solution. */
    public Status solveRqProblem(double[] h, double[] c, double f, double power, double weight, double[] x) {
        return run("DPS solve", () -> solve(withValues(h), regularisation(power, weight), c, f, x));
    }

    /** The same for a matrix, whose pattern is imported if it is new. */
    public Status solveRqProblem(SymmetricMatrix h, double[] c, double f, double power, double weight, double[] x) {
        return run("DPS solve", () -> solve(adopt(h), regularisation(power, weight), c, f, x));
    }

    /** Solves a trust-region problem with the H and M of the last solve, and no new factorization. */
    public Status resolveTrProblem(double[] c, double f, double radius, double[] x) {
        return run("DPS resolve", () -> resolve(new TrustRegion(radius, false), c, f, x));
    }

    /** Solves a regularised problem with the H and M of the last solve, and no new factorization. */
    public Status resolveRqProblem(double[] c, double f, double power, double weight, double[] x) {
        return run("DPS resolve", () -> resolve(regularisation(power, weight), c, f, x));
    }

    private static Regularisation regularisation(double power, double weight) {
        return new Regularisation(Require.positive("weight", weight), power);
    }

    /** A solve that is refused leaves no M, so that a resolve cannot answer for an older H. */
    private SymmetricMatrix withValues(double[] values) {
        form = null;
        return imported.withValues(values);
    }

    private SymmetricMatrix adopt(SymmetricMatrix h) {
        form = null;
        if (!imported.hasPatternOf(h)) {
            release();
            imported.setPattern(h.pattern());
        }
        return h;
    }

    private Status solve(SymmetricMatrix h, SecularEquation equation, double[] c, double f, double[] x) {
        check(h.order(), c, f, x);
        Stopwatch watch = Stopwatch.start();
        Sls solver = analysed(h.pattern());
        if (!imported.isUnchanged(h, control.newH)) {
            factorize(solver, h);
        }
        hessian = h;
        form = new DiagonalForm(solver, control, inform);
        inform.time.total += watch.seconds();
        log.print(1, "%d 1 by 1 and %d 2 by 2 blocks were modified", inform.mod1by1, inform.mod2by2);
        return resolve(equation, c, f, x);
    }

    private Sls analysed(SymmetricPattern pattern) {
        LinearSolver name =
                control.symmetricLinearSolver.isDefiniteOnly() ? LinearSolver.SSIDS : control.symmetricLinearSolver;
        if (sls != null && inform.slsInform.solver == name) {
            return sls;
        }
        sls = null;
        imported.forgetValues();
        Sls solver = Sls.initialize(name, control.slsControl);
        Status status = solver.analyseMatrix(pattern);
        inform.slsInform = solver.information();
        inform.time.analyse += inform.slsInform.time.analyse;
        Failure.unlessSuccess(status, Status.ANALYSIS_FAILED, "analysing H");
        sls = solver;
        return solver;
    }

    private void factorize(Sls solver, SymmetricMatrix h) {
        Stopwatch watch = Stopwatch.start();
        Status status = solver.factorizeMatrix(h);
        inform.slsInform = solver.information();
        inform.time.factorize += watch.seconds();
        if (!status.isSuccess()) {
            imported.forgetValues();
        }
        Failure.unlessSuccess(status, Status.FACTORIZATION_FAILED, "factorizing H");
    }

    private static void check(int n, double[] c, double f, double[] x) {
        Require.finite("f", f);
        Require.finite("c", c, n);
        Require.length("x", x, n);
    }

    private Status resolve(SecularEquation equation, double[] c, double f, double[] x) {
        DiagonalForm diagonal = Require.after("solve", form);
        SymmetricMatrix h = Require.after("solve", hessian);
        check(h.order(), c, f, x);
        if (control.problem > 0) {
            ProblemFile.write(control.problemFile, log, equation, f, c, h);
        }
        Stopwatch watch = Stopwatch.start();
        DiagonalSolution solution = diagonal.solve(equation, c, x);
        inform.obj = f + solution.quadratic();
        inform.objRegularized = inform.obj + equation.penalty(solution.norm());
        inform.xNorm = solution.norm();
        inform.multiplier = solution.multiplier();
        inform.pole = Math.max(0, -solution.leftmost());
        inform.hardCase = solution.hardCase();
        double seconds = watch.seconds();
        inform.time.solve += seconds;
        inform.time.total += seconds;
        log.print(1, "%10s %20s %20s %20s", "iterations", "objective", "lambda", "||x||");
        log.print(
                1,
                "%10d %20.12e %20.12e %20.12e",
                solution.iterations(),
                inform.objRegularized,
                inform.multiplier,
                inform.xNorm);
        return Status.SUCCESS;
    }

    @Override
    protected void release() {
        imported.clear();
        sls = null;
        hessian = null;
        form = null;
    }
}
