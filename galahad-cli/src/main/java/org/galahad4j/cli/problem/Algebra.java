package org.galahad4j.cli.problem;

import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.SymmetricMatrix;

/** Products and norms as values, so that an optimality condition reads as its formula. */
public final class Algebra {
    private Algebra() {}

    public static double[] times(Matrix matrix, double[] x) {
        double[] product = new double[matrix.pattern().rows()];
        matrix.multiply(x, product);
        return product;
    }

    public static double[] transposeTimes(GeneralMatrix matrix, double[] y) {
        double[] product = new double[matrix.pattern().columns()];
        matrix.multiplyTranspose(y, product);
        return product;
    }

    /** x + factor y */
    static double[] plus(double[] x, double factor, double[] y) {
        double[] sum = new double[x.length];
        Vectors.combine(1, x, factor, y, sum);
        return sum;
    }

    static double norm(SymmetricMatrix matrix) {
        return Vectors.maxNorm(matrix.absoluteRowSums());
    }

    static double norm(GeneralMatrix matrix) {
        return Vectors.norm(matrix.values());
    }

    static String size(String name, Matrix matrix) {
        return name + " is " + matrix.pattern().rows() + " by "
                + matrix.pattern().columns() + " with " + matrix.pattern().entries() + " entries";
    }
}
