package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.secant.SecControl;

/** A dense matrix with the corrections of every step so far. */
final class DenseSecant implements Secant {
    /** The matrix and its pattern then take about 1.5 GB to build. */
    private static final int LARGEST_ORDER = 10_000;

    final SymmetricMatrix matrix;

    private final SecantFormula formula;
    private final SecControl control;
    private final double[] product;

    DenseSecant(int n, SecantFormula formula, SecControl control) {
        if (n > LARGEST_ORDER) {
            throw new InvalidInputException("n is " + n + " but a dense secant model allows at most " + LARGEST_ORDER);
        }
        this.formula = formula;
        this.control = control;
        product = new double[n];
        matrix = Patterns.scaledIdentity(SymmetricPattern.dense(n), Require.positive("h_initial", control.hInitial));
    }

    @Override
    public void update(double[] s, double[] y) {
        matrix.multiply(s, product);
        if (!formula.correct(this::add, s, y, product, Math.max(control.updateSkipTol, 0))) {
            new Log(control).print(1, "an unstable update is damped or left out");
        }
    }

    private void add(double factor, double[] v) {
        double[] values = matrix.values();
        for (int j = 0, p = 0; j < v.length; j++) {
            double scaled = factor * v[j];
            for (int i = j; i < v.length; i++) {
                values[p++] += scaled * v[i];
            }
        }
    }

    @Override
    public void multiply(double[] vector, double[] result) {
        matrix.multiply(vector, result);
    }
}
