package org.galahad4j.methods.piecewise;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;

/** An objective f and a vector of functions c at one point, with their gradients. Nothing in it is ever changed. */
public record Linearization(double f, double[] g, double[] c, double[][] jacobian) {
    /** The same functions, with f left out. */
    public Linearization withoutObjective() {
        return new Linearization(0, new double[g.length], c, jacobian);
    }

    /** g + J'y. */
    public double[] lagrangianGradient(double[] y) {
        double[] sum = g.clone();
        for (int i = 0; i < y.length; i++) {
            Vectors.addScaled(y[i], jacobian[i], sum);
        }
        return sum;
    }

    public boolean isFinite() {
        return Double.isFinite(Vectors.maxNorm(g))
                && Arrays.stream(jacobian).allMatch(row -> Double.isFinite(Vectors.maxNorm(row)));
    }
}
