package org.galahad4j.methods.constrained;

import org.galahad4j.methods.piecewise.Linearization;

/** An objective f and a vector of functions c. */
interface Functions {
    /** The values at one point; f is NaN if any of them failed. */
    record Values(double f, double[] c) {}

    Values values(double[] x);

    Linearization linearize(double[] x);

    /** Adds a combination of the Hessians of f and of each cᵢ to a lower triangle that is stored by rows. */
    void addHessians(double[] x, double ofObjective, double[] weights, double[] triangle);

    /** Where entry (i, j) of such a triangle lies, for j ≤ i. */
    static int slot(int i, int j) {
        return i * (i + 1) / 2 + j;
    }
}
