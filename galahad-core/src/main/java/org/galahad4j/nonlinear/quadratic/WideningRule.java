package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.nonlinear.loop.StepRule;

/** A step rule that can say which size allows a longer step. */
interface WideningRule extends StepRule {
    /** The size that allows a step about {@code stretch} times as long, as far as the options do. */
    double widened(double size, double stretch);
}
