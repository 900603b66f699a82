package org.galahad4j.subproblem.dps;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.subproblem.factorized.Change;

/** The options of {@link Dps}. */
public final class DpsControl extends Control {
    private static final String EXACT = "The diagonal problem is always solved to working precision.";

    @Setting(keyword = "problem-device", meaning = "If positive, each problem is written to the problem file.")
    public int problem;

    @Setting(keyword = "problem-file", meaning = "That file; it holds the scalars and the nonzeros of c and H.")
    public String problemFile = "dps_problem.data";

    @Setting(
            keyword = "has-h-changed",
            meaning = "0 if H is as in the last solve, whose factors are then kept; 1 if its values are new; 2 if its"
                    + " pattern may be.")
    public Change newH = Change.STRUCTURE;

    @Setting(
            keyword = "smallest-eigenvalue-allowed",
            meaning = "The least eigenvalue of the block-diagonal factor of M; it must be positive.")
    public double eigenMin = Math.sqrt(EPSILON);

    @Setting(keyword = "build-goldfarb-preconditioner", meaning = "Use M = LL' and not the absolute value L|D|L'.")
    public boolean goldfarb;

    @Setting(keyword = "symmetric-linear-equation-solver", meaning = "The solver that factorizes H.")
    public LinearSolver symmetricLinearSolver = LinearSolver.SSIDS;

    @Setting(meaning = "For the factorization.")
    public final SlsControl slsControl = nested("SLS", new SlsControl());

    @Setting(keyword = "max-degree-taylor-approximant", meaning = EXACT)
    int taylorMaxDegree = 3;

    @Setting(keyword = "lower-bound-on-multiplier", meaning = EXACT)
    double lower = -Double.MAX_VALUE / 2;

    @Setting(keyword = "upper-bound-on-multiplier", meaning = EXACT)
    double upper = Double.MAX_VALUE;

    @Setting(keyword = "stop-normal-case", meaning = EXACT)
    double stopNormal = 0x1p-39;

    @Setting(keyword = "stop-absolute-normal-case", meaning = EXACT)
    double stopAbsoluteNormal = 0x1p-39;

    @Setting(keyword = "space-critical", meaning = "Nothing is kept that a later solve does not need.")
    boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public DpsControl() {}
}
