package org.galahad4j.subproblem.extended.process;

import java.util.Arrays;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.extended.ExtendedKrylovControl;
import org.galahad4j.subproblem.extended.ExtendedKrylovInform;
import org.galahad4j.subproblem.factorized.SubproblemInform;
import org.galahad4j.subproblem.secular.SecularEquation;
import org.jspecify.annotations.Nullable;

/** All of TREK and NREK but their secular equations: the imported patterns, and what one solve leaves to the next. */
public final class ExtendedKrylov {
    /** The values of one solve. A null {@code s} is the identity. */
    public record Data(
            SymmetricMatrix h, double[] c, @Nullable SymmetricMatrix s) {}

    private record Workspace(Space space, double[] residual) {}

    private final ExtendedKrylovControl control;
    private final ExtendedKrylovInform inform;
    private @Nullable SymmetricPattern hPattern;
    private @Nullable SymmetricPattern sPattern;
    private @Nullable Workspace workspace;
    private boolean factorized;

    public ExtendedKrylov(ExtendedKrylovControl control, ExtendedKrylovInform inform) {
        this.inform = inform;
        this.control = control;
    }

    /** Starts on a new problem, which has no S so far. */
    public Status importH(SymmetricPattern pattern) {
        release();
        Require.present("the pattern of H", pattern).requireInRange("H");
        hPattern = pattern;
        return Status.SUCCESS;
    }

    public Status importS(SymmetricPattern pattern) {
        int n = Require.after("import", hPattern).order();
        Require.present("the pattern of S", pattern).requireInRange("S");
        if (pattern.order() != n) {
            throw new InvalidInputException("S has order " + pattern.order() + " but H has order " + n);
        }
        sPattern = pattern;
        workspace = null;
        factorized = false;
        return Status.SUCCESS;
    }

    /** Imports the patterns of whole matrices, for a solve in one call. */
    public Data importMatrices(SymmetricMatrix h, double[] c, @Nullable SymmetricMatrix s) {
        importH(Require.present("H", h).pattern());
        Require.finite("the values of H", h.values(), h.values().length);
        if (s != null) {
            importS(s.pattern());
            Require.finite("the values of S", s.values(), s.values().length);
        }
        return new Data(h, c, s);
    }

    /** Checks values that are given in the order of the imported schemes. */
    public Data gather(double[] hValues, double[] c, double @Nullable [] sValues) {
        SymmetricMatrix h = matrix("H_val", Require.after("import", hPattern), hValues);
        if (sValues != null) {
            return new Data(h, c, matrix("S_val", Require.after("import of S", sPattern), sValues));
        }
        if (sPattern != null && sPattern.valueCount() > 0) {
            throw new InvalidInputException(Status.MISSING_ARGUMENT, "S was imported, but S_val is absent");
        }
        return new Data(h, c, sPattern == null ? null : matrix("S_val", sPattern, new double[0]));
    }

    private static SymmetricMatrix matrix(String name, SymmetricPattern pattern, double[] values) {
        SymmetricMatrix matrix = new SymmetricMatrix(pattern);
        matrix.setValues(name, values);
        return matrix;
    }

    /**
     * Whether the next solve continues the last one. It does not if a value has changed, since the answer would then be
     * for other data than the caller gave.
     *
     * @param asked whether the control named {@code option} asks for that
     */
    public boolean continues(boolean asked, String option, Data data) {
        if (!asked || control.newValues) {
            return false;
        }
        Space space = Require.after("solve without " + option, factorized ? workspace : null).space;
        return space.operators.holds(data.h, data.s) && Arrays.equals(space.c, data.c);
    }

    /** Overwrites x with the minimizer. */
    public void solve(SecularEquation equation, Data data, boolean continued, double[] x) {
        Stopwatch watch = Stopwatch.start();
        Require.finite("c", data.c, data.h.order());
        Require.length("x", x, data.h.order());
        Require.finite("f", control.f);
        Require.finite("stopResidual", control.stopResidual);
        Workspace work = workspaceFor(data);
        Space space = work.space;
        space.operators.configure(control);
        inform.iter = 0;
        inform.factorizations = 0;
        try {
            factorized = false;
            prepare(space, equation, data, continued);
            new Iteration(space, equation, control, inform, x, work.residual).run();
            factorized = true;
        } finally {
            finish(space, watch);
        }
    }

    private Workspace workspaceFor(Data data) {
        if (workspace == null) {
            Space space = new Space(new Operators(data.h, data.s, inform), new Log(control));
            workspace = new Workspace(space, new double[data.h.order()]);
        }
        return workspace;
    }

    private void prepare(Space space, SecularEquation equation, Data data, boolean continued) {
        if (!continued) {
            space.operators.load(data.h, data.s);
            space.start(data.c, equation);
        } else if (space.basis.size() > Iteration.limit(control.eksMax) / 2) {
            // A long run of re-solves must not use up the vectors that this one may need.
            space.clearBasis();
        }
    }

    private void finish(Space space, Stopwatch watch) {
        if (control.spaceCritical) {
            space.clearBasis();
            space.basis.free();
        }
        space.operators.reportFactors();
        inform.time.total += watch.seconds();
        new Log(control)
                .print(
                        2,
                        "%d factorizations; seconds so far: %.3f analysing, %.3f factorizing, %.3f solving, %.3f in all",
                        inform.factorizations,
                        inform.time.analyse,
                        inform.time.factorize,
                        inform.time.solve,
                        inform.time.total);
    }

    /** Fills the nested report on the projected problem, which has the same solution as the whole one. */
    public void describeProjected(SubproblemInform projected) {
        projected.obj = inform.obj;
        projected.xNorm = inform.xNorm;
        projected.multiplier = inform.multiplier;
        projected.pole = inform.pole;
        projected.hardCase = inform.hardCase;
    }

    public void release() {
        hPattern = null;
        sPattern = null;
        workspace = null;
        factorized = false;
    }
}
