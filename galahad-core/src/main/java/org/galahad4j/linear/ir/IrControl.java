package org.galahad4j.linear.ir;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of {@link Ir}. */
public final class IrControl extends Control {
    @Setting(keyword = "maximum-refinements", meaning = "The most corrections after the first solve.")
    public int itrefMax = 1;

    @Setting(
            keyword = "acceptable-residual-relative",
            meaning = "Stop when the residual is at most this times the right-hand side.")
    public double acceptableResidualRelative = 10 * EPSILON;

    @Setting(keyword = "acceptable-residual-absolute", meaning = "Stop when the residual is at most this.")
    public double acceptableResidualAbsolute = 10 * EPSILON;

    @Setting(
            keyword = "required-residual-relative",
            meaning = "Fail if the residual ends above this times the right-hand side; negative for no check.")
    public double requiredResidualRelative = 7.400959002414408e-4;

    @Setting(keyword = "record-residuals", meaning = "Compute the final residual even if no check needs it.")
    public boolean recordResiduals;

    @Setting(keyword = "space-critical", meaning = "Free the workspace after each solve.")
    public boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public IrControl() {}
}
