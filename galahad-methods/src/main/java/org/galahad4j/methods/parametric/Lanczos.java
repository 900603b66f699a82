package org.galahad4j.methods.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.galahad4j.kernel.SymmetricEigen;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.LinearOperator;

/** Finds the least eigenpair of a symmetric operator, by the Lanczos method with thick restarts (Wu and Simon). */
final class Lanczos {
    /** The projected matrix is decomposed once in this many steps, since that can cost more than a product. */
    private static final int STEPS_BETWEEN_TESTS = 3;

    /** An approximate eigenvalue, the norm of its residual, and the size of its vector's first entry. */
    record Ritz(double value, double residual, double first) {}

    private final LinearOperator operator;
    private final Basis basis = new Basis();

    /** The lower triangle of the operator in the basis. */
    private final List<double[]> projected = new ArrayList<>();

    private final int capacity;

    Lanczos(LinearOperator operator, int capacity) {
        this.operator = operator;
        this.capacity = capacity;
    }

    /** Improves {@code vector}, which is not zero, until it is good enough or exact. It ends with length one. */
    Ritz leftmost(double[] vector, Predicate<Ritz> goodEnough) {
        basis.vectors.clear();
        projected.clear();
        double[] next = vector.clone();
        basis.orthonormalize(next, new double[0]);
        for (int step = 0; ; step++) {
            basis.vectors.add(next);
            next = new double[vector.length];
            double coupling = extend(next);
            int size = projected.size();
            if (coupling == 0 || size == capacity || step % STEPS_BETWEEN_TESTS == 0) {
                SymmetricEigen eigen = SymmetricEigen.of(projected.toArray(double[][]::new));
                double[] weights = eigen.vectors()[0];
                Ritz ritz = new Ritz(eigen.values()[0], coupling * Math.abs(weights[size - 1]), firstEntry(weights));
                if (coupling == 0 || goodEnough.test(ritz)) {
                    Vectors.copy(Basis.combination(basis.vectors, weights), vector);
                    return ritz;
                }
                if (size == capacity) {
                    restart(eigen);
                }
            }
        }
    }

    /** Projects the newest vector's product, leaves the next vector in {@code next}, and returns their coupling. */
    private double extend(double[] next) {
        int size = basis.vectors.size();
        double[] row = new double[size];
        projected.add(row);
        operator.multiply(basis.vectors.getLast(), next);
        // Removing the two large parts first usually saves a second pass over the whole basis.
        for (int k = size - 1; k >= Math.max(0, size - 2); k--) {
            row[k] = Vectors.dot(basis.vectors.get(k), next);
            Vectors.addScaled(-row[k], basis.vectors.get(k), next);
        }
        double coupling = basis.orthonormalize(next, row);
        return size == next.length ? 0 : coupling;
    }

    private double firstEntry(double[] weights) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * basis.vectors.get(k)[0];
        }
        return Math.min(1, Math.abs(sum));
    }

    /** Keeps the lowest third of the Ritz vectors, in which the operator is diagonal. */
    private void restart(SymmetricEigen eigen) {
        List<double[]> old = List.copyOf(basis.vectors);
        basis.vectors.clear();
        projected.clear();
        for (int k = 0; k < capacity / 3; k++) {
            basis.vectors.add(Basis.combination(old, eigen.vectors()[k]));
            projected.add(new double[k + 1]);
            projected.getLast()[k] = eigen.values()[k];
        }
    }
}
