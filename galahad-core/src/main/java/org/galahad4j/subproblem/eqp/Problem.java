package org.galahad4j.subproblem.eqp;

import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;

/** Minimize f + g'x + (x - centre)' H (x - centre) / 2 subject to A x + c = 0. */
record Problem(SymmetricMatrix h, double[] centre, double[] g, double f, GeneralMatrix a, double[] c) {
    Problem {
        Require.finite("g", g, h.order());
        Require.finite("f", f);
        Require.finite("c", c, a.pattern().rows());
        // Copies, so that the caller may pass one array as both data and result.
        g = g.clone();
        c = c.clone();
    }

    int n() {
        return g.length;
    }

    int m() {
        return c.length;
    }

    /** Returns the objective at x, and sets its gradient. */
    double evaluate(double[] x, double[] offset, double[] gradient) {
        Vectors.combine(1, x, -1, centre, offset);
        h.multiply(offset, gradient);
        double objective = f + Vectors.dot(g, x) + Vectors.dot(offset, gradient) / 2;
        Vectors.addScaled(1, g, gradient);
        return objective;
    }
}
