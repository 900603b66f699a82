package org.galahad4j.methods.constrained;

import org.galahad4j.nonlinear.loop.Model;
import org.galahad4j.nonlinear.loop.Point;

/** A function to minimize, with its model. The decrease of a step is net of any regularisation. */
interface Merit extends Model {
    double value(double[] x);

    void gradient(double[] x, double[] gradient);

    /** The measure at the point whose gradient was evaluated last. */
    double criticality(Point point);
}
