package org.galahad4j.methods.constrained;

import java.util.List;
import org.galahad4j.nonlinear.MinimizerInform;

/** What the methods of this package report. A listener sees the merit function; {@link #obj} is the problem's own. */
public final class MeritInform extends MinimizerInform {
    /** The norm of the constraints' violation, in the method's norm. */
    public double violation;

    /**
     * After success with constraints, the y for which ∇f is nearly Σ yᵢ∇cᵢ. The equalities come first; those of the
     * inequalities are not negative, to within the tolerance.
     */
    public List<Double> multipliers = List.of();

    /** The last penalty parameter. */
    public double penalty;

    /** The number of penalty functions, or of targets, that were used. */
    public int passes;

    /** The last target for the objective. */
    public double target;

    /** An empty report. */
    public MeritInform() {}
}
