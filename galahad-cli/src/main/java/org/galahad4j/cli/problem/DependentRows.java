package org.galahad4j.cli.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;

/** Find rows of a consistent Ax = b that leave a basis of the others when they go. An answer's x lists them. */
public record DependentRows(GeneralMatrix a, double[] b) implements Problem {
    /** An answer that lists these rows. */
    public static Answer with(Answer answer, int[] rows, long work) {
        return answer.with(Arrays.stream(rows).asDoubleStream().toArray(), Double.NaN, work);
    }

    @Override
    public String size() {
        return Algebra.size("A", a);
    }

    @Override
    public Assessment assess(Answer answer) {
        double[][] rows = a.toArray();
        double[][] kept = IntStream.range(0, rows.length)
                .filter(i -> Arrays.stream(answer.x()).noneMatch(listed -> listed == i))
                .mapToObj(i -> rows[i])
                .toArray(double[][]::new);
        return Assessment.empty()
                .check(new Residual("dependent rows that remain", dependent(kept), 0))
                .check(new Residual("error in the number listed", Math.abs(answer.x().length - dependent(rows)), 0));
    }

    /** Counts the zero eigenvalues of the rows' Gram matrix, which suits only small problems with a clear rank. */
    private static int dependent(double[][] rows) {
        if (rows.length == 0) {
            return 0;
        }
        double[][] gram = new double[rows.length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            Arrays.setAll(gram[i], j -> Vectors.dot(row, rows[j]));
        }
        double[] eigenvalues = SymmetricEigen.of(gram).values();
        double zero = Residual.ROUNDING * Vectors.maxNorm(eigenvalues);
        return (int) Arrays.stream(eigenvalues).filter(value -> value <= zero).count();
    }
}
