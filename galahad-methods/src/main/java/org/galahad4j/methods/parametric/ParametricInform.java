package org.galahad4j.methods.parametric;

import java.util.List;
import org.galahad4j.foundation.Inform;

/** What {@link ParametricTrs} reports. */
public final class ParametricInform extends Inform {
    /** c'x + x'Hx / 2 */
    public double obj;

    /** The λ ≥ 0 with (H + λI) x + c = 0. */
    public double multiplier;

    /** The norm of x. */
    public double xNorm;

    /** The norm of (H + λI) x + c. */
    public double residual;

    /** The least eigenvalue of H. */
    public double leftmost;

    /** Whether the multiplier is minus that eigenvalue, to the accuracy required. */
    public boolean hardCase;

    /** The products with H. */
    public int products;

    /** The values of the parameter that were tried, in order. */
    public List<DualPoint> history = List.of();

    /** A report on no call. */
    public ParametricInform() {}
}
