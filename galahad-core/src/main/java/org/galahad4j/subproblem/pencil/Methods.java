package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.factorized.DenseFactorization;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.factorized.FactorizedInform;
import org.jspecify.annotations.Nullable;

/** Chooses the method for a solve, and keeps what the next solve can use again. */
final class Methods {
    /** Above this order, a few Cholesky factorizations are quicker than one reduction to tridiagonal form. */
    private static final int SPECTRAL_ORDER = 100;

    /** The automatic choice is dense if at least one entry in this many is stored. */
    private static final int DENSE_FILL = 10;

    private final FactorizedControl control;
    private final FactorizedInform inform;
    private @Nullable SpectralMethod spectral;
    private @Nullable Workspace workspace;

    /** The patterns and options that the workspace's analysis depends on. */
    private List<@Nullable Object> analysed = List.of();

    Methods(FactorizedControl control, FactorizedInform inform) {
        this.control = control;
        this.inform = inform;
    }

    /** Overwrites x, which is zero on entry. Even a search that fails reports how far it got. */
    void solve(
            Goal goal,
            Matrices parts,
            boolean unchanged,
            Journal journal,
            double[] c,
            double[] x,
            Consumer<Outcome> report) {
        if (!unchanged) {
            spectral = null;
            if (workspace != null) {
                workspace.pencil().dropFactors();
            }
        }
        inform.denseFactorization = isDense(parts);
        boolean scalable = parts.a() == null && parts.metric().isDiagonal;
        boolean diagonal = scalable && Metric.hasDiagonalValues(parts.h());
        if (parts.constraints() == parts.order()) {
            report.accept(onlyPoint(goal));
        } else if (diagonal || (scalable && inform.denseFactorization && parts.order() <= SPECTRAL_ORDER)) {
            report.accept(spectralMethod(parts, diagonal).solve(goal, c, x));
        } else {
            Workspace kept = workspaceFor(parts);
            MultiplierSearch search = new MultiplierSearch(goal, control, kept, journal, c, x);
            try {
                report.accept(search.solve());
            } catch (Failure failure) {
                report.accept(search.abandon());
                throw failure;
            } finally {
                kept.pencil().report();
            }
        }
    }

    private boolean isDense(Matrices parts) {
        int n = parts.order();
        return control.denseFactorization == DenseFactorization.AUTOMATIC
                ? n <= SPECTRAL_ORDER && 2L * DENSE_FILL * parts.h().values().length >= (long) n * n
                : control.denseFactorization == DenseFactorization.ALWAYS;
    }

    /** The constraints leave only x = 0. */
    private static Outcome onlyPoint(Goal goal) {
        double multiplier = goal.equation().leastMultiplier();
        if (Double.isInfinite(multiplier)) {
            throw new Failure(Status.PRIMAL_INFEASIBLE, "only x = 0 has Ax = 0, so no point lies on the boundary");
        }
        return new Outcome(multiplier, 0, false);
    }

    /** The reduction of a dense matrix counts as one factorization. */
    private SpectralMethod spectralMethod(Matrices parts, boolean diagonal) {
        if (spectral != null) {
            return spectral;
        }
        if (!diagonal) {
            Pencil.countFactorization(control, inform);
            inform.maxEntriesFactors = parts.order() * (parts.order() + 1L) / 2;
        }
        spectral = new SpectralMethod(parts.h(), parts.metric(), diagonal);
        return spectral;
    }

    private Workspace workspaceFor(Matrices parts) {
        LinearSolver solver = solverFor(parts);
        SymmetricMatrix m = parts.metric().matrix;
        GeneralMatrix a = parts.a();
        List<@Nullable Object> needed = Arrays.asList(
                parts.h().pattern(),
                m == null ? null : m.pattern(),
                a == null ? null : a.pattern(),
                solver,
                control.slsControl.ordering,
                control.slsControl.nodeAmalgamation,
                control.slsControl.fullRowThreshold);
        if (workspace == null || !needed.equals(analysed)) {
            workspace = null;
            workspace = Workspace.of(new Pencil(parts, solver, control, inform));
            analysed = needed;
        }
        workspace.pencil().use(parts);
        return workspace;
    }

    private LinearSolver solverFor(Matrices parts) {
        if (inform.denseFactorization) {
            return parts.a() == null ? LinearSolver.POTR : LinearSolver.SYTR;
        }
        if (parts.a() == null) {
            return control.definiteLinearSolver;
        }
        return control.symmetricLinearSolver.isDefiniteOnly() ? LinearSolver.SSIDS : control.symmetricLinearSolver;
    }

    void release() {
        spectral = null;
        workspace = null;
        analysed = List.of();
    }
}
