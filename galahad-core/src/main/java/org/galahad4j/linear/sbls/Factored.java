package org.galahad4j.linear.sbls;

import java.util.Arrays;
import java.util.BitSet;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.saddle.SaddleFactors;
import org.galahad4j.linear.saddle.SaddleMatrix;
import org.galahad4j.linear.saddle.SaddleSolver;
import org.galahad4j.matrix.SymmetricMatrix;

/** A factorized preconditioner. It checks each solve against all constraints, the removed ones too. */
final class Factored {
    private final SaddleMatrix given;
    private final Repair repair;
    private final double[] rowSums;
    private final double[] top;
    private final double[] bottom;
    private SaddleSolver solver;
    private boolean singular;

    Factored(SaddleMatrix given, Repair repair) {
        this.given = given;
        this.repair = repair;
        rowSums = SaddleMatrix.rowSums(given.constraintRows());
        top = new double[given.n()];
        bottom = new double[given.m()];
        solver = factorize();
    }

    private SaddleSolver factorize() {
        SaddleFactors factors = repair.factorize();
        singular = factors.inertia().positive() < given.n();
        return new SaddleSolver(repair.matrix(), factors);
    }

    int order() {
        return top.length + bottom.length;
    }

    SymmetricMatrix g() {
        return repair.matrix().g();
    }

    /** Overwrites the right-hand side, even if the system has no solution. */
    void solve(double[] vector, SblsControl control, SblsInform inform) {
        if (control.affine) {
            Arrays.fill(vector, top.length, vector.length, 0);
        }
        double error = solver.solve(vector, control.itrefMax);
        if (!(error <= SaddleSolver.FAIR_ERROR) && !singular && repair.becomeCareful()) {
            solver = factorize();
            error = solver.solve(vector, control.itrefMax);
        }
        new Log(control).print(2, "SBLS: solved with backward error %.2e", error);
        boolean solved = error <= SaddleSolver.WORST_ERROR;
        if (control.getNormResidual || inform.rankDef) {
            computeResidual(vector);
        }
        inform.normResidual = control.getNormResidual ? Math.max(Vectors.maxNorm(top), Vectors.maxNorm(bottom)) : -1;
        inform.alternative = solved ? !satisfiesRemoved(vector) : singular;
        System.arraycopy(solver.x(), 0, vector, 0, top.length);
        System.arraycopy(solver.y(), 0, vector, top.length, bottom.length);
        if (inform.alternative) {
            throw new Failure(Status.SOLVE_FAILED, "the matrix is singular and the system inconsistent");
        }
        if (!solved) {
            throw new Failure(Status.SOLVE_FAILED, "the factors are unstable: the backward error is " + error);
        }
    }

    private void computeResidual(double[] rightHandSide) {
        Vectors.copy(rightHandSide, top);
        System.arraycopy(rightHandSide, top.length, bottom, 0, bottom.length);
        given.withG(g()).subtractProduct(solver.x(), solver.y(), top, bottom);
    }

    private boolean satisfiesRemoved(double[] rightHandSide) {
        BitSet removed = repair.matrix().removed();
        if (removed.isEmpty()) {
            return true;
        }
        double size = Math.max(solver.sizeX(), given.c() == null ? 0 : Vectors.maxNorm(solver.y()));
        return removed.stream()
                .allMatch(i -> Math.abs(bottom[i])
                        <= SaddleSolver.WORST_ERROR * (Math.abs(rightHandSide[top.length + i]) + rowSums[i] * size));
    }
}
