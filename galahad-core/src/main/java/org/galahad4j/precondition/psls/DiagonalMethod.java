package org.galahad4j.precondition.psls;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A diagonal preconditioner. */
record DiagonalMethod(double[] diagonal, IntToDoubleFunction entry) implements Method {
    DiagonalMethod(int n, IntToDoubleFunction entry) {
        this(new double[n], entry);
    }

    @Override
    public void factorize() {
        Arrays.setAll(diagonal, entry);
    }

    @Override
    public void solve(double[] x) {
        for (int i = 0; i < diagonal.length; i++) {
            x[i] /= diagonal[i];
        }
    }

    @Override
    public void multiply(double[] x) {
        for (int i = 0; i < diagonal.length; i++) {
            x[i] *= diagonal[i];
        }
    }
}
