package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import java.util.List;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.factorized.FactorizedInform;
import org.jspecify.annotations.Nullable;

/** Everything that TRS and RQS do alike: it keeps the imports, checks a solve's input, and reports on it. */
public final class PencilSolver {
    private final FactorizedControl control;
    private final FactorizedInform inform;
    private final Log log;
    private final Imported<SymmetricPattern, SymmetricMatrix> h = new Imported<>("H", SymmetricMatrix::new);
    private final Imported<SymmetricPattern, SymmetricMatrix> m = new Imported<>("M", SymmetricMatrix::new);
    private final Imported<GeneralPattern, GeneralMatrix> a = new Imported<>("A", GeneralMatrix::new);
    private final Methods methods;
    private @Nullable Constraints constraints;
    private boolean hadM;
    private boolean hadA;

    public PencilSolver(FactorizedControl control, FactorizedInform inform) {
        this.control = control;
        this.inform = inform;
        log = new Log(control);
        methods = new Methods(control, inform);
    }

    /** Starts a new problem, without M or A. */
    public Status importH(SymmetricPattern pattern) {
        release();
        h.setPattern(pattern);
        return Status.SUCCESS;
    }

    public Status importM(SymmetricPattern pattern) {
        m.clear();
        requireColumns("M", pattern);
        m.setPattern(pattern);
        return Status.SUCCESS;
    }

    public Status importA(GeneralPattern pattern) {
        a.clear();
        constraints = null;
        requireColumns("A", pattern);
        a.setPattern(pattern);
        return Status.SUCCESS;
    }

    private void requireColumns(String name, Pattern pattern) {
        int n = h.pattern().order();
        if (Require.present(name, pattern).columns() != n) {
            throw new InvalidInputException(name + " has " + pattern.columns() + " columns but H has " + n);
        }
    }

    /** The problem with these values for the imported patterns. */
    public Problem fromValues(
            double f, double[] c, double[] hValues, double @Nullable [] mValues, double @Nullable [] aValues) {
        return new Problem(
                f,
                c,
                h.withValues(hValues),
                mValues == null ? null : m.withValues(mValues),
                aValues == null ? null : a.withValues(aValues));
    }

    /** Overwrites x, and y if there is one, after importing any pattern that is new. */
    public Status solve(Goal goal, Problem problem, double[] x, double @Nullable [] y) {
        Stopwatch watch = Stopwatch.start();
        importNewPatterns(problem);
        check(problem, x, y);
        clearReport();
        if (control.problem > 0) {
            ProblemFile.write(control.problemFile, log, goal.equation(), problem.f(), problem.c(), problem.h());
        }
        Journal journal = new Journal(log, inform);
        boolean solved = false;
        try {
            minimize(goal, problem, journal, x, y);
            solved = true;
        } finally {
            journal.close(solved);
            if (!solved || control.spaceCritical) {
                forgetValues();
            }
            if (control.spaceCritical) {
                methods.release();
                constraints = null;
            }
            inform.time.total += watch.seconds();
        }
        return Status.SUCCESS;
    }

    private void importNewPatterns(Problem problem) {
        if (!h.hasPatternOf(problem.h())) {
            importH(problem.h().pattern());
        }
        if (problem.m() != null && !m.hasPatternOf(problem.m())) {
            importM(problem.m().pattern());
        }
        if (problem.a() != null && !a.hasPatternOf(problem.a())) {
            importA(problem.a().pattern());
        }
    }

    @SuppressWarnings("ReferenceEquality") // it is the sharing of one array that does harm
    private void check(Problem problem, double[] x, double @Nullable [] y) {
        Require.finite("f", problem.f());
        Require.finite("c", problem.c(), problem.h().order());
        if (Require.length("x", x, problem.h().order()) == problem.c()) {
            throw new InvalidInputException("x and c are the same array");
        }
        if (y != null && problem.a() != null) {
            Require.length("y", y, problem.a().pattern().rows());
        }
        Require.finite("stopHard", control.stopHard);
        if (control.useInitialMultiplier) {
            Require.finite("initialMultiplier", control.initialMultiplier);
        }
        if (!(control.lower <= control.upper)) {
            throw new InvalidInputException(
                    "the multiplier's bounds are inconsistent: lower is " + control.lower + ", upper " + control.upper);
        }
    }

    private void clearReport() {
        inform.factorizations = 0;
        inform.maxEntriesFactors = 0;
        inform.denseFactorization = false;
        inform.history = List.of();
        inform.obj = 0;
        inform.xNorm = 0;
        describe(new Outcome(0, 0, false));
    }

    private void minimize(Goal goal, Problem problem, Journal journal, double[] x, double @Nullable [] y) {
        Metric metric = new Metric(problem.m(), x.length);
        boolean sameH = h.isUnchanged(problem.h(), control.newH);
        boolean sameM = takeM(metric);
        boolean sameA = takeA(problem.a());
        Constraints active = problem.a() != null && constraints != null && constraints.rank() > 0 ? constraints : null;
        Matrices parts = new Matrices(problem.h(), metric, active == null ? null : active.independent());
        // The part of c that A'y absorbs would only add rounding errors to x.
        double[] c = active == null ? problem.c() : active.project(problem.c());
        Arrays.fill(x, 0);
        double[] gradient = new double[x.length];
        try {
            methods.solve(goal, parts, sameH && sameM && sameA, journal, c, x, this::describe);
        } finally {
            problem.h().multiply(x, gradient);
            Vectors.combine(1, problem.c(), 0.5, gradient, gradient);
            inform.obj = problem.f() + Vectors.dot(gradient, x);
            inform.xNorm = metric.norm(x);
        }
        if (!Double.isFinite(inform.xNorm)) {
            throw new Failure(Status.ILL_CONDITIONED, "the solution lies beyond the range of double precision");
        }
        if (y != null && problem.a() != null && constraints != null) {
            Vectors.combine(1, problem.c(), inform.multiplier, metric.times(x), gradient);
            problem.h().addProduct(1, x, gradient);
            constraints.findMultipliers(gradient, y);
        }
    }

    /** Returns whether M, or its absence, is as in the last solve. */
    private boolean takeM(Metric metric) {
        boolean had = hadM;
        hadM = metric.matrix != null;
        if (metric.matrix == null) {
            return !had;
        }
        boolean unchanged = m.isUnchanged(metric.matrix, control.newM);
        if (!unchanged) {
            metric.requireDefinite();
        }
        return unchanged && had;
    }

    private boolean takeA(@Nullable GeneralMatrix matrix) {
        boolean had = hadA;
        hadA = matrix != null;
        if (matrix == null) {
            return !had;
        }
        boolean unchanged = a.isUnchanged(matrix, control.newA);
        if (!unchanged) {
            Constraints kept = constraints == null ? new Constraints(matrix.pattern()) : constraints;
            constraints = kept;
            kept.setValues(matrix);
        }
        return unchanged && had;
    }

    private void describe(Outcome outcome) {
        inform.multiplier = outcome.multiplier();
        inform.pole = Math.max(0, outcome.pole());
        inform.hardCase = outcome.hardCase();
    }

    private void forgetValues() {
        h.forgetValues();
        m.forgetValues();
        a.forgetValues();
    }

    public void release() {
        h.clear();
        m.clear();
        a.clear();
        constraints = null;
        methods.release();
    }
}
