package org.galahad4j.nonlinear.loop;

import org.galahad4j.kernel.Vectors;

/** The measure that ends a run when it falls to the tolerance. */
@FunctionalInterface
public interface Criticality {
    Criticality GRADIENT_NORM = point -> Vectors.norm(point.gradient);

    /** The measure at a point whose value and gradient have just been evaluated; NaN if it cannot be found. */
    double measure(Point point);
}
