package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.nonlinear.Request;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.subproblem.dps.Dps;
import org.galahad4j.subproblem.factorized.Change;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.factorized.FactorizedInform;
import org.galahad4j.subproblem.factorized.SubproblemInform;
import org.jspecify.annotations.Nullable;

/** Finds steps by factorizing: with TRS or RQS in a given norm, or with DPS in its own. */
final class DirectSolver implements StepSolver {
    private final Subproblems subproblems;
    private final SymmetricMatrix hessian;
    private final Metric metric;
    private final @Nullable Dps dps;
    private final QuadraticInform inform;
    private int solves;
    private double analyseSeconds;
    private double factorizeSeconds;

    DirectSolver(
            Subproblems subproblems,
            SymmetricMatrix hessian,
            Metric metric,
            @Nullable Dps dps,
            QuadraticInform inform) {
        this.subproblems = subproblems;
        this.hessian = hessian;
        this.metric = metric;
        this.dps = dps;
        this.inform = inform;
    }

    @Override
    public Request start(double[] gradient, double size, boolean moved, Step step) {
        SubproblemInform report =
                dps == null ? factorize(gradient, size, moved, step) : diagonalise(dps, gradient, size, moved, step);
        count(report, step.work);
        StepSolver.requireUsable(report, report.obj);
        step.norm = report.xNorm;
        step.decrease = -report.obj;
        step.multiplier = report.multiplier;
        return Request.DONE;
    }

    private SubproblemInform factorize(double[] gradient, double size, boolean moved, Step step) {
        FactorizedControl options = subproblems.directControl();
        options.newH = moved ? Change.VALUES : Change.NONE;
        options.newM = options.newH;
        FactorizedInform report = subproblems.solveDirect(size, gradient, hessian, metric.matrix(), step.s);
        step.work = report.factorizations;
        report.factorizations += inform.factorizations;
        return report;
    }

    private SubproblemInform diagonalise(Dps solver, double[] gradient, double size, boolean moved, Step step) {
        subproblems.solveDiagonalised(solver, size, gradient, moved ? hessian : null, step.s);
        step.work = moved ? 1 : 0;
        inform.dpsInform = solver.information();
        return inform.dpsInform;
    }

    private void count(SubproblemInform report, int factorizations) {
        inform.factorizations += factorizations;
        inform.factorizationMax = Math.max(inform.factorizationMax, factorizations);
        inform.factorizationAverage = (double) inform.factorizations / ++solves;
        inform.factorizationStatus = report.status.code();
        long entries =
                report instanceof FactorizedInform all ? all.maxEntriesFactors : report.slsInform.entriesInFactors;
        inform.maxEntriesFactors = Math.max(inform.maxEntriesFactors, entries);
        inform.factorizationInteger = Math.max(inform.factorizationInteger, report.slsInform.integerSizeFactors);
        inform.factorizationReal = Math.max(inform.factorizationReal, report.slsInform.realSizeFactors);
        inform.time.analyse += report.time.analyse - analyseSeconds;
        inform.time.factorize += report.time.factorize - factorizeSeconds;
        analyseSeconds = report.time.analyse;
        factorizeSeconds = report.time.factorize;
    }
}
