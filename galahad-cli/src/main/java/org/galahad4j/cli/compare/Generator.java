package org.galahad4j.cli.compare;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.galahad4j.cli.problem.Sinusoids;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** The parts of the built-in problems. They are the same on every machine, since {@link Random} is specified. */
final class Generator {
    /** A grid of 5 by 6 points: large enough for fill and for Krylov methods, small enough to record solutions. */
    static final int WIDTH = 5;

    static final int N = 6 * WIDTH;

    @FunctionalInterface
    private interface Entry {
        double at(int row, int column);
    }

    private final Random random;

    Generator(long seed) {
        random = new Random(seed);
    }

    double[] vector(int length) {
        return values(length, _ -> random.nextGaussian());
    }

    private static double[] values(int length, IntToDoubleFunction value) {
        double[] values = new double[length];
        Arrays.setAll(values, value);
        return values;
    }

    /** The grid's Laplacian less a shift. Its eigenvalues lie between 0.46 and 7.54, less the shift. */
    static SymmetricMatrix laplacian(double shift) {
        return symmetric(N, (i, j) -> i == j ? 4 - shift : i - j == WIDTH || (i - j == 1 && i % WIDTH != 0) ? -1 : 0);
    }

    /** A vector that a half turn of the grid negates. It is orthogonal to the Laplacian's first eigenvector. */
    double[] oddVector() {
        double[] half = vector(N / 2);
        return values(N, i -> i < N / 2 ? half[i] : -half[N - 1 - i]);
    }

    /** A diagonally dominant tridiagonal matrix, as the norms of TRS must be. */
    SymmetricMatrix norm() {
        return symmetric(
                N, (i, j) -> i == j ? 1 + 2 * random.nextDouble() : i - j == 1 ? 0.8 * random.nextDouble() - 0.4 : 0);
    }

    static SymmetricMatrix diagonal(IntToDoubleFunction entry) {
        return SymmetricPattern.diagonal(N).withValues(values(N, entry));
    }

    /** A sparse matrix of full rank. */
    GeneralMatrix general(int m, int n) {
        return general(m, n, (i, j) -> i == j ? 3 : random.nextInt(5) == 0 ? random.nextGaussian() : 0);
    }

    /** The matrix with one more row, the sum of its first two. */
    static GeneralMatrix withDependentRow(GeneralMatrix matrix) {
        double[][] rows = matrix.toArray();
        return general(
                rows.length + 1, rows[0].length, (i, j) -> i < rows.length ? rows[i][j] : rows[0][j] + rows[1][j]);
    }

    /** [H A'; A 0] */
    static SymmetricMatrix saddlePoint(SymmetricMatrix h, GeneralMatrix a) {
        double[][] top = h.toArray();
        double[][] bottom = a.toArray();
        int n = top.length;
        return symmetric(n + bottom.length, (i, j) -> i < n ? top[i][j] : j < n ? bottom[i - n][j] : 0);
    }

    Sinusoids sinusoids() {
        int waves = 6;
        return new Sinusoids(
                vector(waves),
                values(waves, _ -> 0.5 + 7.5 * random.nextDouble()),
                values(waves, _ -> 6 * random.nextDouble()),
                -3,
                5);
    }

    private static SymmetricMatrix symmetric(int n, Entry lower) {
        GeneralMatrix triangle = general(n, n, (i, j) -> i >= j ? lower.at(i, j) : 0);
        return SymmetricPattern.sparseByColumns(
                        n, triangle.pattern().columnStarts(), triangle.pattern().rowIndices())
                .withValues(triangle.values());
    }

    private static GeneralMatrix general(int m, int n, Entry entry) {
        double[] dense = values(m * n, k -> entry.at(k % m, k / m));
        int[] places = IntStream.range(0, m * n).filter(k -> dense[k] != 0).toArray();
        int[] rows = Arrays.stream(places).map(k -> k % m).toArray();
        int[] columns = Arrays.stream(places).map(k -> k / m).toArray();
        return GeneralPattern.coordinate(m, n, rows, columns).withValues(values(places.length, k -> dense[places[k]]));
    }
}
