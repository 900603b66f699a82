package org.galahad4j.methods.piecewise;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;

/**
 * A convex function h of a vector. Of the entries from {@code twoSided} on, a norm counts only the negative parts.
 *
 * @param weight the factor of h
 */
public record Outer(Kind kind, double weight, int twoSided) {
    /** Three norms, and the greatest entry with its sign. */
    public enum Kind {
        ONE,
        TWO,
        INFINITY,
        GREATEST
    }

    public Outer withWeight(double other) {
        return new Outer(kind, other, twoSided);
    }

    /** The entries of c as a norm counts them. */
    public double[] counted(double[] c) {
        double[] parts = c.clone();
        for (int i = twoSided; i < c.length; i++) {
            parts[i] = Math.min(c[i], 0);
        }
        return parts;
    }

    public double value(double[] c) {
        return weight
                * switch (kind) {
                    case ONE -> Arrays.stream(counted(c)).map(Math::abs).sum();
                    case TWO -> Vectors.norm(counted(c));
                    case INFINITY -> Vectors.maxNorm(counted(c));
                    case GREATEST -> Arrays.stream(c).max().orElseThrow();
                };
    }

    /** The model g's + h(c + Js). For the 2-norm, every entry must be two-sided. */
    public Subproblem at(Linearization point) {
        return kind == Kind.TWO ? new Euclidean(point, weight) : new Polyhedral(point, this);
    }
}
