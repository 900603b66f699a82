package org.galahad4j.benchmarks.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.ordering.FillReducer;
import org.galahad4j.ordering.Permutations;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;

/**
 * The sparse symmetric solvers of other Java libraries. Neither orders a matrix by itself, so each is handed one in our
 * minimum-degree order, and that time is not counted.
 */
enum JavaPeer {
    OJALGO("ojAlgo") {
        @Override
        double[] solve(int n, int[] starts, int[] rows, double[] values, double[] b) {
            SparseQDLDL factors = new SparseQDLDL();
            factors.factor(new R064CSC(n, n, values, rows, starts));
            return factors.solve(b);
        }
    },
    EJML("EJML") {
        @Override
        double[] solve(int n, int[] starts, int[] rows, double[] values, double[] b) {
            DMatrixSparseCSC matrix = new DMatrixSparseCSC(n, n);
            matrix.col_idx = starts;
            matrix.nz_rows = rows;
            matrix.nz_values = values;
            matrix.nz_length = values.length;
            var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
            DMatrixRMaj x = new DMatrixRMaj(n, 1);
            solver.setA(matrix);
            solver.solve(DMatrixRMaj.wrap(n, 1, b), x);
            return x.data;
        }
    };

    private final String title;

    JavaPeer(String title) {
        this.title = title;
    }

    /** Solves with the upper triangle, given by columns. */
    abstract double[] solve(int n, int[] starts, int[] rows, double[] values, double[] b);

    String title() {
        return title;
    }

    List<String> command(int dimensions, int points) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                JavaPeer.class.getName(),
                name(),
                Integer.toString(dimensions),
                Integer.toString(points));
    }

    /** Reports as the C programs do. */
    public static void main(String[] arguments) throws IOException {
        int dimensions = Integer.parseInt(arguments[1]);
        int side = (int) Math.round(Math.pow(Integer.parseInt(arguments[2]), 1.0 / dimensions));
        int[] natural = Permutations.identity((int) Math.round(Math.pow(side, dimensions)));
        int[] order =
                FillReducer.minimumDegree(laplacian(dimensions, side, natural).pattern());
        SymmetricMatrix matrix = laplacian(dimensions, side, Permutations.inverse(order));
        JavaPeer peer = valueOf(arguments[0]);
        double first = peer.time(matrix);
        double megabytes = peakMegabytes();
        System.out.println("result " + first + " " + Math.min(peer.time(matrix), peer.time(matrix)) + " " + megabytes);
    }

    private double time(SymmetricMatrix matrix) {
        int n = matrix.order();
        GeneralMatrix upper = GeneralPattern.sparseByRows(
                        n, n, matrix.pattern().columnStarts(), matrix.pattern().rowIndices())
                .withValues(matrix.values());
        double[] b = new Random(1).doubles(n, -1, 1).toArray();
        Stopwatch watch = Stopwatch.start();
        double[] x = solve(n, upper.pattern().columnStarts(), upper.pattern().rowIndices(), upper.values(), b.clone());
        double seconds = watch.seconds();
        matrix.addProduct(-1, x, b);
        if (!(Vectors.maxNorm(b) < 1e-8)) {
            System.out.println("failed wrong answer");
        }
        return seconds;
    }

    private static SymmetricMatrix laplacian(int dimensions, int side, int[] names) {
        int n = names.length;
        int[] rows = Arrays.copyOf(names, n + dimensions * (n - n / side));
        int[] columns = rows.clone();
        double[] values = new double[rows.length];
        Arrays.fill(values, -1);
        Arrays.fill(values, 0, n, 2 * dimensions);
        for (int i = 0, next = n; i < n; i++) {
            for (int stride = n / side; stride > 0; stride /= side) {
                if (i / stride % side > 0) {
                    rows[next] = names[i];
                    columns[next++] = names[i - stride];
                }
            }
        }
        return SymmetricPattern.coordinate(n, rows, columns).withValues(values);
    }

    private static double peakMegabytes() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                .sum();
    }
}
