package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.subproblem.dps.Dps;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.factorized.FactorizedInform;
import org.galahad4j.subproblem.iterative.LanczosControl;
import org.galahad4j.subproblem.iterative.LanczosInform;
import org.galahad4j.subproblem.iterative.Request;
import org.jspecify.annotations.Nullable;

/** The solvers of one kind of subproblem, in which the size is a radius or a weight. Each keeps its report up to date. */
interface Subproblems {
    /** The direct solver's own options, which may be changed. */
    FactorizedControl directControl();

    /** The iterative solver's own options, which may be changed. */
    LanczosControl iterativeControl();

    FactorizedInform solveDirect(double size, double[] g, SymmetricMatrix h, @Nullable SymmetricMatrix m, double[] s);

    /** Solves in the diagonalising norm; a null matrix is the last one. */
    Status solveDiagonalised(Dps dps, double size, double[] g, @Nullable SymmetricMatrix h, double[] s);

    /** One step of the iterative solver's reverse communication. */
    Request iterate(Request entry, boolean preconditioned, double size, double[] s, double[] residual, double[] vector);

    /** On the iterative solve that has just finished. */
    LanczosInform iterativeInform();

    /** The norm of that solve's step. */
    double iterativeNorm();

    /** Records the last size, at the end of the run. */
    void finish(double size);
}
