package org.galahad4j.benchmarks.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.Problem;

/**
 * The Laplacian form P(x) of a triangle that is split in four, again and again. Each small triangle gives an edge of
 * four vertices: its corners and a new centre.
 */
final class Hypergraph {
    private final List<int[]> edges = new ArrayList<>();

    /** The number of each midpoint, by the ends of its side. */
    private final Map<Long, Integer> midpoints = new TreeMap<>();

    private int vertices = 3;

    Hypergraph(int splits) {
        split(0, 1, 2, splits);
    }

    private void split(int a, int b, int c, int splits) {
        if (splits == 0) {
            edges.add(new int[] {a, b, c, vertices++});
            return;
        }
        int ab = midpoint(a, b);
        int bc = midpoint(b, c);
        int ca = midpoint(c, a);
        split(a, ab, ca, splits - 1);
        split(b, bc, ab, splits - 1);
        split(c, ca, bc, splits - 1);
        split(ab, bc, ca, splits - 1);
    }

    private int midpoint(int a, int b) {
        return midpoints.computeIfAbsent(((long) Math.min(a, b) << Integer.SIZE) + Math.max(a, b), _ -> vertices++);
    }

    int vertices() {
        return vertices;
    }

    /** ‖x‖² / 2 − log P(x) / 4, whose minimizers maximize P on the unit sphere. */
    Problem problem() {
        return Problem.of(
                        x -> Vectors.dot(x, x) / 2 - Math.log(form(x)) / 4,
                        (x, g) -> Vectors.combine(1, x, -1 / (3 * form(x)), quarterHessian(x, x), g))
                .withHessianProduct((x, v, result) -> {
                    double form = form(x);
                    double[] slope = quarterHessian(x, x);
                    Vectors.combine(1, v, -1 / form, quarterHessian(x, v), result);
                    Vectors.addScaled(4 * Vectors.dot(slope, v) / (9 * form * form), slope, result);
                });
    }

    double form(double[] x) {
        double sum = 0;
        for (int[] edge : edges) {
            double product = 4;
            for (int i : edge) {
                sum += x[i] * x[i] * x[i] * x[i];
                product *= x[i];
            }
            sum -= product;
        }
        return sum;
    }

    /** A quarter of P's Hessian, times v. For v = x that is three quarters of its gradient. */
    private double[] quarterHessian(double[] x, double[] v) {
        double[] result = new double[vertices];
        for (int[] edge : edges) {
            for (int k = 0; k < 4; k++) {
                int i = edge[k];
                int a = edge[(k + 1) % 4];
                int b = edge[(k + 2) % 4];
                int c = edge[(k + 3) % 4];
                result[i] += 3 * x[i] * x[i] * v[i] - v[a] * x[b] * x[c] - x[a] * v[b] * x[c] - x[a] * x[b] * v[c];
            }
        }
        return result;
    }
}
