package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.ir.Ir;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.linear.sls.Sls;
import org.galahad4j.linear.sls.SlsInform;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.factorized.FactorizedInform;

/** Factors of H + λM on the null space of A, for one λ at a time and all from one analysis. */
final class Pencil {
    private final FactorizedControl control;
    private final FactorizedInform inform;
    private final Assembly assembly;
    private final Sls sls;
    private final Ir ir;
    private final double factorizationFlops;

    /** A vector with room for the constraints' multipliers; empty if there are none. */
    private final double[] padded;

    private Matrices parts;
    private double factorized = Double.NaN;
    private boolean solved;

    Pencil(Matrices parts, LinearSolver solver, FactorizedControl control, FactorizedInform inform) {
        this.parts = parts;
        this.control = control;
        this.inform = inform;
        Stopwatch assembling = Stopwatch.start();
        assembly = new Assembly(parts);
        padded = new double[parts.a() == null ? 0 : assembly.matrix.order()];
        inform.time.assemble += assembling.seconds();
        sls = Sls.initialize(solver, control.slsControl);
        ir = Ir.initialize(control.irControl);
        Status status = sls.analyseMatrix(assembly.matrix.pattern());
        report();
        inform.time.analyse += inform.slsInform.time.analyse;
        Failure.unlessSuccess(status, Status.ANALYSIS_FAILED, "analysing H + lambda M");
        factorizationFlops = (double) inform.slsInform.flopsElimination;
    }

    /** Takes matrices with the same patterns as before. */
    void use(Matrices newParts) {
        parts = newParts;
    }

    void dropFactors() {
        factorized = Double.NaN;
    }

    Matrices parts() {
        return parts;
    }

    /** The λ of the factors at hand, or NaN. */
    double factorized() {
        return factorized;
    }

    double factorizationFlops() {
        return factorizationFlops;
    }

    /** Whether H + λM is positive definite; only then may solves follow. */
    boolean factorize(double multiplier) {
        if (multiplier == factorized) {
            return true;
        }
        countFactorization(control, inform);
        dropFactors();
        Stopwatch assembling = Stopwatch.start();
        assembly.form(parts, multiplier);
        if (!Double.isFinite(Vectors.maxNorm(assembly.matrix.values()))) {
            throw new Failure(Status.ILL_CONDITIONED, "H + lambda M lies beyond the range of double precision");
        }
        inform.time.assemble += assembling.seconds();
        Status status = factorizeAssembly();
        SlsInform factors = inform.slsInform;
        inform.maxEntriesFactors = Math.max(inform.maxEntriesFactors, factors.entriesInFactors);
        if (status == Status.WRONG_INERTIA) {
            return false;
        }
        Failure.unlessSuccess(status, Status.FACTORIZATION_FAILED, "factorizing H + lambda M");
        boolean definite = factors.numZero == 0 && factors.negativeEigenvalues == parts.constraints();
        factorized = definite ? multiplier : Double.NaN;
        return definite;
    }

    /** Counts a factorization that is about to start, if the limit allows it. */
    static void countFactorization(FactorizedControl control, FactorizedInform inform) {
        if (inform.factorizations == control.maxFactorizations) {
            throw new Failure(Status.ITERATION_LIMIT, inform.factorizations + " factorizations were not enough");
        }
        inform.factorizations++;
    }

    private Status factorizeAssembly() {
        Stopwatch watch = Stopwatch.start();
        PivotControl callers = control.slsControl.pivotControl;
        control.slsControl.pivotControl = parts.a() == null ? PivotControl.DEFINITE : PivotControl.THRESHOLD;
        try {
            return sls.factorizeMatrix(assembly.matrix);
        } finally {
            control.slsControl.pivotControl = callers;
            inform.time.factorize += watch.seconds();
            inform.slsInform = sls.information();
        }
    }

    /** Overwrites a right-hand side with the solution. False means that the matrix is too nearly singular. */
    boolean solve(double[] vector) {
        return solve(vector, false);
    }

    /** As {@link #solve(double[])}, with iterative refinement. */
    boolean solveRefined(double[] vector) {
        return solve(vector, true);
    }

    private boolean solve(double[] vector, boolean refine) {
        Stopwatch watch = Stopwatch.start();
        double[] whole = padded.length == 0 ? vector : padded;
        if (padded.length > 0) {
            System.arraycopy(vector, 0, padded, 0, vector.length);
            Arrays.fill(padded, vector.length, padded.length, 0);
        }
        solved = false;
        // Near a pole no x has a residual that is small beside c, so IR's verdict on that is only reported.
        Status status = refine ? ir.solveSystem(assembly.matrix, this::applyFactors, whole) : applyFactors(whole);
        if (status == Status.ALLOCATION_FAILED) {
            throw new Failure(status, "out of memory in a solve with H + lambda M");
        }
        if (padded.length > 0) {
            Vectors.copy(padded, vector);
        }
        inform.time.solve += watch.seconds();
        return solved;
    }

    private Status applyFactors(double[] vector) {
        Status status = sls.solveSystem(vector);
        solved |= status.isSuccess();
        return status;
    }

    /** Copies the reports of the nested solvers. */
    void report() {
        inform.slsInform = sls.information();
        inform.irInform = ir.information();
    }
}
