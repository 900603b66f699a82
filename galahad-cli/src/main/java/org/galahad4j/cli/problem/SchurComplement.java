package org.galahad4j.cli.problem;

import java.util.Arrays;
import java.util.Random;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** Form S = A D A' for a diagonal D. An answer's x is the lower triangle of S, and its y has each row and column. */
public record SchurComplement(GeneralMatrix a, double[] d) implements Problem {
    /** Only sums of products are rounded. */
    private static final double EXACT = 1e-12;

    /** An answer that holds these entries. */
    public static Answer with(Answer answer, int[] rows, int[] columns, double[] values) {
        double[] places = new double[2 * values.length];
        Arrays.setAll(places, k -> (k % 2 == 0 ? rows : columns)[k / 2]);
        return answer.with(values, Double.NaN, values.length).withMultipliers(places);
    }

    public SymmetricMatrix matrix(Answer answer) {
        int[] rows = new int[answer.x().length];
        int[] columns = new int[rows.length];
        Arrays.setAll(rows, k -> (int) answer.y()[2 * k]);
        Arrays.setAll(columns, k -> (int) answer.y()[2 * k + 1]);
        return SymmetricPattern.coordinate(a.pattern().rows(), rows, columns).withValues(answer.x());
    }

    @Override
    public String size() {
        return Algebra.size("A", a);
    }

    /** A wrong entry of S shows in its product with a random vector. */
    @Override
    public Assessment assess(Answer answer) {
        double[] probe = new Random(1).doubles(a.pattern().rows(), 1, 2).toArray();
        double[] error = Algebra.plus(Algebra.times(matrix(answer), probe), -1, product(a, d, probe));
        GeneralMatrix magnitudes = new GeneralMatrix(a.pattern());
        Arrays.setAll(magnitudes.values(), p -> Math.abs(a.values()[p]));
        double[] terms = product(magnitudes, Arrays.stream(d).map(Math::abs).toArray(), probe);
        return Assessment.empty()
                .figure("trace of S", trace(matrix(answer)))
                .check(Residual.relative("error in a product", Vectors.maxNorm(error), Vectors.maxNorm(terms), EXACT));
    }

    private static double[] product(GeneralMatrix a, double[] d, double[] vector) {
        double[] inner = Algebra.transposeTimes(a, vector);
        Arrays.setAll(inner, j -> d[j] * inner[j]);
        return Algebra.times(a, inner);
    }

    private static double trace(SymmetricMatrix matrix) {
        double sum = 0;
        for (int j = 0; j < matrix.order(); j++) {
            sum += matrix.diagonal(j);
        }
        return sum;
    }
}
