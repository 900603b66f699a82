package org.galahad4j.subproblem.factorized;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.Setting;
import org.galahad4j.linear.ir.IrControl;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.SlsControl;

/** The options that TRS and RQS share. */
public abstract class FactorizedControl extends Control {
    /** The default of the stopping tolerances: the spacing of doubles to the power 3/4. */
    protected static final double TOLERANCE = 0x1p-39;

    @Setting(keyword = "problem-device", meaning = "If positive, each problem is written to the problem file.")
    public int problem;

    @Setting(keyword = "problem-file", meaning = "That file; it holds the scalars and the nonzeros of c and H.")
    public String problemFile;

    @Setting(
            keyword = "use-dense-factorization",
            meaning = "0 treats the matrices as sparse, 1 as dense; any other number chooses by size and fill.")
    public DenseFactorization denseFactorization = DenseFactorization.NEVER;

    @Setting(
            keyword = "has-h-changed",
            meaning = "0 if H is as in the last solve, 1 if its values are new, 2 if its pattern may be. When no"
                    + " matrix has changed, the solve starts from the last factors.")
    public Change newH = Change.STRUCTURE;

    @Setting(keyword = "has-m-changed", meaning = "The same for M; with 0 its definiteness is not checked again.")
    public Change newM = Change.STRUCTURE;

    @Setting(keyword = "has-a-changed", meaning = "The same for A; with 0 its dependent rows are not sought again.")
    public Change newA = Change.STRUCTURE;

    @Setting(keyword = "factorization-limit", meaning = "The most factorizations in a solve; negative for no limit.")
    public int maxFactorizations = -1;

    @Setting(
            keyword = "inverse-iteration-limit",
            meaning = "The rounds of inverse iteration, of up to four solves each, when the hard case is likely.")
    public int inverseItmax = 2;

    @Setting(
            keyword = "max-degree-taylor-approximant",
            meaning = "Below 3, steps use one derivative of the norm. From 3 on they use three, and more while that"
                    + " promises to save a factorization.")
    public int taylorMaxDegree = 3;

    @Setting(keyword = "use-initial-multiplier", meaning = "Try the initial multiplier first.")
    public boolean useInitialMultiplier;

    @Setting(keyword = "initial-multiplier", meaning = "An estimate of the multiplier.")
    public double initialMultiplier;

    @Setting(
            keyword = "lower-bound-on-multiplier",
            meaning = "No smaller multiplier is tried, unless this bound proves wrong.")
    public double lower = -Double.MAX_VALUE / 2;

    @Setting(
            keyword = "upper-bound-on-multiplier",
            meaning = "No larger multiplier is tried, unless this bound proves wrong.")
    public double upper = Double.MAX_VALUE;

    @Setting(keyword = "stop-normal-case", meaning = "Stop when the norm of x has this relative accuracy.")
    public double stopNormal = TOLERANCE;

    @Setting(
            keyword = "stop-hard-case",
            meaning = "Stop in the hard case when the bracket on the multiplier has this relative width.")
    public double stopHard = TOLERANCE;

    @Setting(
            keyword = "start-inverse-iteration-tolerance",
            meaning = "Inverse iteration starts when the bracket has this relative width, or when nothing else helps.")
    public double startInvitTol = 0.5;

    @Setting(
            keyword = "start-max-inverse-iteration-tolerance",
            meaning = "All its rounds are used when the bracket has this relative width; before that, one.")
    public double startInvitmaxTol = 0.1;

    @Setting(
            keyword = "initialize-approximate-eigenvector",
            meaning = "Start inverse iteration afresh, and not from the eigenvector of the last solve.")
    public boolean initializeApproxEigenvector = true;

    @Setting(keyword = "space-critical", meaning = "Free the factors and the workspace after each solve.")
    public boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    @Setting(keyword = "symmetric-linear-equation-solver", meaning = "The solver when there are constraints.")
    public LinearSolver symmetricLinearSolver = LinearSolver.SSIDS;

    @Setting(keyword = "definite-linear-equation-solver", meaning = "The solver when there are none.")
    public LinearSolver definiteLinearSolver = LinearSolver.SSIDS;

    @Setting(meaning = "For the factorizations. Its pivot control is set as each matrix needs.")
    public final SlsControl slsControl = nested("SLS", new SlsControl());

    @Setting(meaning = "For the refinement of x at each multiplier that is tried.")
    public final IrControl irControl = nested("IR", new IrControl());

    protected FactorizedControl(String problemFile) {
        this.problemFile = problemFile;
        slsControl.statistics = Output.TERMINAL;
    }
}
