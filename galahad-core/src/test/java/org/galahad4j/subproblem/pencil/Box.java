package org.galahad4j.subproblem.pencil;

import java.util.Arrays;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** The derivatives at x = 0 of BOX: the sum over i of (xᵢ + x₁)² + (xᵢ + xₙ)² + (xᵢ + x at n/2)² − xᵢ / 2 + xᵢ⁴. */
public final class Box {
    private Box() {}

    public static double[] gradient(int n) {
        double[] gradient = new double[n];
        Arrays.fill(gradient, -0.5);
        return gradient;
    }

    public static SymmetricMatrix hessian(int n) {
        int[] hubs = {0, n / 2 - 1, n - 1};
        int[] rows = new int[4 * n];
        int[] columns = new int[4 * n];
        double[] values = new double[4 * n];
        for (int i = 0; i < n; i++) {
            Arrays.fill(rows, 4 * i, 4 * i + 4, i);
            columns[4 * i] = i;
            values[4 * i] = 6;
            for (int k = 0; k < hubs.length; k++) {
                columns[4 * i + 1 + k] = hubs[k];
                values[4 * i + 1 + k] = i == hubs[k] ? 2.0 * n + 4 : 2;
            }
        }
        return SymmetricPattern.coordinate(n, rows, columns).withValues(values);
    }
}
