package org.galahad4j.subproblem.extended.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.secular.SecularEquation;

/** An S-orthonormal basis V, with V'HV and V'c. A vector is allocated when it is first needed, and then reused. */
final class Subspace {
    /** A vector that keeps this share of its length in Gram-Schmidt needs no second pass (Kahan's "twice is enough"). */
    private static final double LITTLE_CANCELLATION = 0.7;

    /** What is left of a vector after it has shrunk to this share is rounding error. */
    private static final double DEPENDENT = 1e-15;

    private final Operators operators;
    private final double[] c;
    private final List<double[]> vectors = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();
    private double[] gradient = new double[0];

    Subspace(Operators operators, double[] c) {
        this.operators = operators;
        this.c = c;
    }

    int size() {
        return rows.size();
    }

    void clear() {
        rows.clear();
        gradient = new double[0];
    }

    /** As {@link #clear}, and gives up the storage too. */
    void free() {
        clear();
        vectors.clear();
    }

    /** The place for the next vector: fill it, then call {@link #accept}. */
    double[] candidate() {
        if (vectors.size() == size()) {
            vectors.add(new double[c.length]);
        }
        return vectors.get(size());
    }

    /** Adds the candidate to the basis, unless it lies in the space already. */
    boolean accept(boolean alwaysTwice) {
        double[] vector = candidate();
        double kept = operators.normalise(vector) > 0 ? orthogonalise(vector) : 0;
        if (!(kept > DEPENDENT)) {
            return false;
        }
        if ((alwaysTwice || kept < LITTLE_CANCELLATION) && !(orthogonalise(vector) > LITTLE_CANCELLATION)) {
            return false;
        }
        double[] product = operators.scratch();
        operators.hessian().multiply(vector, product);
        rows.add(productsWith(product, size() + 1));
        gradient = Arrays.copyOf(gradient, size());
        gradient[size() - 1] = Vectors.dot(vector, c);
        return true;
    }

    /** Takes the basis out of a unit vector, normalises the rest, and returns the length that it had. */
    private double orthogonalise(double[] vector) {
        if (rows.isEmpty()) {
            return 1;
        }
        double[] parts = productsWith(operators.timesS(vector), size());
        for (int k = 0; k < parts.length; k++) {
            Vectors.addScaled(-parts[k], vectors.get(k), vector);
        }
        return operators.normalise(vector);
    }

    private double[] productsWith(double[] vector, int count) {
        double[] products = new double[count];
        for (int k = 0; k < count; k++) {
            products[k] = Vectors.dot(vectors.get(k), vector);
        }
        return products;
    }

    /** Overwrites x with the global minimizer in this space. */
    Projection minimize(SecularEquation equation, double[] x) {
        Projection projection = Projection.solve(equation, rows, gradient);
        Arrays.fill(x, 0);
        for (int k = 0; k < size(); k++) {
            Vectors.addScaled(projection.coordinates()[k], vectors.get(k), x);
        }
        return projection;
    }
}
