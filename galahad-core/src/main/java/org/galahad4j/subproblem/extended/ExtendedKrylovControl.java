package org.galahad4j.subproblem.extended;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.Ordering;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.subproblem.factorized.FactorizedControl;

/** The options that TREK and NREK share. */
public abstract class ExtendedKrylovControl extends Control {
    @Setting(keyword = "maximum-subspace-dimension", meaning = "The most basis vectors; 100 if not positive.")
    public int eksMax = -1;

    @Setting(keyword = "maximum-number-of-iterations", meaning = "The most iterations of a solve; 100 if not positive.")
    public int itMax = -1;

    @Setting(keyword = "constant-term-in-objective", meaning = "The constant term of the objective.")
    public double f;

    @Setting(
            keyword = "residual-accuracy",
            meaning = "Stop when the residual is at most this times max(1, norm of c), or less if the data are small.")
    public double stopResidual = 10 * Math.sqrt(EPSILON);

    @Setting(
            keyword = "reorthogonalize-vectors",
            meaning = "Orthogonalize every new vector twice, and not only after cancellation.")
    public boolean reorthogonalize;

    @Setting(keyword = "s-version-52", meaning = "There is one recurrence for every S.")
    boolean sVersion52 = true;

    @Setting(keyword = "perturb-c", meaning = "The hard case is solved as it is, so c is never perturbed.")
    boolean perturbC;

    @Setting(
            keyword = "stop-check-all-orders",
            meaning = "Test for convergence after every new vector, also where an iteration adds two.")
    public boolean stopCheckAllOrders;

    @Setting(keyword = "new-values", meaning = "Factorize afresh, even if a re-solve is asked for.")
    public boolean newValues;

    @Setting(keyword = "space-critical", meaning = "Free the basis after each solve; the factors stay.")
    public boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    @Setting(keyword = "linear-equation-solver", meaning = "The solver for H; pbtr suits a narrow band.")
    public LinearSolver linearSolver = LinearSolver.SSIDS;

    @Setting(keyword = "linear-equation-solver-for-S", meaning = "The solver for S.")
    public LinearSolver linearSolverForS = LinearSolver.SSIDS;

    @Setting(meaning = "The options of the factorization of H, which never pivots.")
    public final SlsControl slsControl = nested("SLS", new SlsControl());

    @Setting(keyword = "SLS-S", meaning = "The options of the factorization of S, which never pivots.")
    public final SlsControl slsSControl = nested("S SLS", new SlsControl());

    protected ExtendedKrylovControl() {
        slsControl.ordering = Ordering.SOLVER_DEFAULT;
        slsSControl.ordering = Ordering.SOLVER_DEFAULT;
    }

    /** Gives the nested control for the projected problem the values that GALAHAD has there. */
    protected static <C extends FactorizedControl> C projected(String name, C control) {
        control.printLevel = -1;
        control.slsControl.statistics = 0;
        control.slsControl.ordering = Ordering.SOLVER_DEFAULT;
        control.slsControl.prefix = control.prefix;
        control.irControl.prefix = control.prefix;
        control.irControl.requiredResidualRelative = 1e-3;
        return nested(name, control);
    }
}
