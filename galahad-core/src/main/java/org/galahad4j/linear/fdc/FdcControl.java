package org.galahad4j.linear.fdc;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;
import org.galahad4j.linear.sls.LinearSolver;
import org.galahad4j.linear.sls.SlsControl;
import org.galahad4j.linear.uls.UlsControl;
import org.galahad4j.linear.uls.UnsymmetricSolver;

/** The options of {@link Fdc}. */
public final class FdcControl extends Control {
    @Setting(
            keyword = "pivot-tolerance-used-for-dependencies",
            meaning = "The stability threshold of the factorization; it replaces those of SLS and ULS.")
    public double pivotTol = 0.5;

    @Setting(
            keyword = "zero-pivot-tolerance",
            meaning = "A row is dependent if elimination leaves no more than about this share of it.")
    public double zeroPivot = Math.pow(EPSILON, 0.75);

    @Setting(keyword = "maximum-permitted-infeasibility", meaning = "The largest residual of a dependent row.")
    public double maxInfeas = Math.pow(EPSILON, 0.33f);

    @Setting(keyword = "use-sls", meaning = "Factorize [I A'; A 0] with SLS, and not A' with ULS.")
    public boolean useSls = true;

    @Setting(keyword = "scale-A", meaning = "Measure each residual relative to the largest entry of its row.")
    public boolean scale;

    @Setting(keyword = "space-critical", meaning = "Free the factors and the analysis after each call.")
    public boolean spaceCritical;

    @Setting(keyword = "symmetric-linear-equation-solver", meaning = "The solver that SLS uses.")
    public LinearSolver symmetricLinearSolver = LinearSolver.SSIDS;

    @Setting(keyword = "unsymmetric-linear-equation-solver", meaning = "The solver that ULS uses.")
    public UnsymmetricSolver unsymmetricLinearSolver = UnsymmetricSolver.GETR;

    @Setting(meaning = "The options of SLS.")
    public final SlsControl slsControl = nested("SLS", new SlsControl());

    @Setting(meaning = "The options of ULS.")
    public final UlsControl ulsControl = nested("ULS", new UlsControl());

    @Setting(keyword = "initial-integer-workspace", meaning = "Workspace is sized as needed.")
    int indmin = 1000;

    @Setting(keyword = "initial-real-workspace", meaning = "Workspace is sized as needed.")
    int valmin = 1000;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public FdcControl() {
        slsControl.relativePivotTolerance = pivotTol;
    }
}
