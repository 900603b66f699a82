package org.galahad4j.subproblem.extended.process;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Controls;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.linear.sls.SlsInform;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.factorized.SubproblemInform.Time;

/** Factorizes matrices of one pattern without pivoting, so that a success proves a matrix positive definite. */
final class Cholesky {
    private final String name;
    private final Time time;
    private final Sls sls = Sls.initialize();
    private LinearSolver solver = LinearSolver.SSIDS;

    private boolean analysed;

    Cholesky(String name, Time time) {
        this.name = name;
        this.time = time;
    }

    /** Takes the options for one solve. The caller's options are copied, not changed. */
    void configure(LinearSolver newSolver, SlsControl options) {
        SlsControl own = sls.control();
        analysed &= newSolver == solver && options.ordering == own.ordering;
        solver = newSolver;
        Controls.copy(options, own);
        own.pivotControl = PivotControl.DEFINITE;
    }

    /** Whether the matrix is positive definite. If it is not, no factors remain. */
    boolean factorize(SymmetricMatrix matrix) {
        if (!analysed) {
            Stopwatch analysis = Stopwatch.start();
            sls.useSolver(solver);
            Failure.unlessSuccess(sls.analyseMatrix(matrix.pattern()), Status.ANALYSIS_FAILED, "analysing " + name);
            analysed = true;
            time.analyse += analysis.seconds();
        }
        Stopwatch watch = Stopwatch.start();
        Status status = sls.factorizeMatrix(matrix);
        time.factorize += watch.seconds();
        if (status != Status.WRONG_INERTIA) {
            Failure.unlessSuccess(status, Status.FACTORIZATION_FAILED, "factorizing " + name);
        }
        return status.isSuccess();
    }

    void solve(double[] vector) {
        Stopwatch watch = Stopwatch.start();
        Failure.unlessSuccess(sls.solveSystem(vector), Status.SOLVE_FAILED, "solving with " + name);
        time.solve += watch.seconds();
    }

    SlsInform information() {
        return sls.information();
    }
}
