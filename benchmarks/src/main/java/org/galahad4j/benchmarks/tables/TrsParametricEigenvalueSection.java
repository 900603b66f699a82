package org.galahad4j.benchmarks.tables;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.methods.parametric.ParametricResult;
import org.galahad4j.methods.parametric.ParametricTrs;
import org.galahad4j.subproblem.gltr.Gltr;

/** The experiments of Ye's thesis on random sparse matrices. */
final class TrsParametricEigenvalueSection implements Section {
    private static final double DENSITY = 0.01;
    private static final double ACCURACY = 1e-8;
    private static final int PROBLEMS = 20;
    private static final int LARGE = 10_000;

    private final Random random = new Random(1);

    @Override
    public void write(Sheet sheet) {
        sheet.text(
                "Easy cases: 20 random problems of density 0.01. The error is the larger of ‖(H + λI) x + c‖ / ‖c‖ and the relative"
                        + " distance to the boundary, and must be at most 1e-8. The thesis omits its inner tolerances, so products are not checked.");
        sheet.table("n", "worst error", "mean products", "published", "published for LSTRS");
        easy(sheet, 100, 228.25, 124.10);
        easy(sheet, LARGE, 391.70, 498.75);

        sheet.text(
                "Hard cases with n = 10,000 and a known solution. The thesis reaches 1e-8 for every multiplicity up to 20, and so must the"
                        + " error here and the relative error in the objective. GLTR, which cannot see the hard case, is shown for contrast.");
        sheet.table("multiplicity", "error", "objective's error", "products", "GLTR's objective's error");
        for (int multiplicity : new int[] {1, 2, 5, 10, 20}) {
            hard(sheet, multiplicity);
        }
    }

    private void easy(Sheet sheet, int n, double published, double lstrs) {
        double worst = 0;
        double products = 0;
        for (int k = 0; k < PROBLEMS; k++) {
            SymmetricMatrix h = randomMatrix(n);
            double[] c = normal(n);
            double radius = Math.abs(random.nextGaussian());
            ParametricResult result = ParametricTrs.solve(h, c, radius);
            worst = Math.max(worst, error(h, c, radius, result));
            products += result.inform().products;
        }
        sheet.row(worst <= ACCURACY, n, worst, products / PROBLEMS, published, lstrs);
    }

    /** The last unknowns are uncoupled, with an eigenvalue 1 below the rest, and z is the solution in the others. */
    private void hard(Sheet sheet, int multiplicity) {
        int coupled = LARGE - multiplicity;
        SymmetricMatrix block = randomMatrix(coupled);
        double least = ParametricTrs.solve(block, normal(coupled), 1).inform().leftmost - 1;
        LinearOperator h = (v, result) -> {
            double[] top = new double[coupled];
            block.multiply(Arrays.copyOf(v, coupled), top);
            Arrays.setAll(result, i -> i < coupled ? top[i] : least * v[i]);
        };
        double[] z = Arrays.copyOf(normal(coupled), LARGE);
        double[] c = new double[LARGE];
        h.multiply(z, c);
        Vectors.combine(least, z, -1, c, c);
        double radius = 1.1 * Vectors.norm(z);
        double optimum = (Vectors.dot(c, z) + least * radius * radius) / 2;

        ParametricResult result = ParametricTrs.solve(h, c, radius);
        double error = error(h, c, radius, result);
        double gap = Math.abs(objective(h, c, result.x()) / optimum - 1);
        double gltrGap = Math.abs(objective(h, c, Gltr.solve(h, c, radius).x()) / optimum - 1);
        sheet.row(Math.max(error, gap) <= ACCURACY, multiplicity, error, gap, result.inform().products, gltrGap);
    }

    private static double objective(LinearOperator h, double[] c, double[] x) {
        double[] product = new double[c.length];
        h.multiply(x, product);
        return Vectors.dot(c, x) + Vectors.dot(product, x) / 2;
    }

    private static double error(LinearOperator h, double[] c, double radius, ParametricResult result) {
        double[] residual = new double[c.length];
        h.multiply(result.x(), residual);
        Vectors.addScaled(result.inform().multiplier, result.x(), residual);
        Vectors.addScaled(1, c, residual);
        double error =
                Math.max(Vectors.norm(residual) / Vectors.norm(c), Math.abs(Vectors.norm(result.x()) / radius - 1));
        return result.status().isSuccess() ? error : Double.POSITIVE_INFINITY;
    }

    private SymmetricMatrix randomMatrix(int n) {
        int entries = (int) (DENSITY * n * n / 2);
        int[] rows = new int[entries];
        int[] columns = new int[entries];
        for (int k = 0; k < entries; k++) {
            int i = random.nextInt(n);
            int j = random.nextInt(n);
            rows[k] = Math.max(i, j);
            columns[k] = Math.min(i, j);
        }
        return SymmetricPattern.coordinate(n, rows, columns).withValues(normal(entries));
    }

    private double[] normal(int n) {
        return IntStream.range(0, n).mapToDouble(_ -> random.nextGaussian()).toArray();
    }
}
