package org.galahad4j.nonlinear.problems;

import java.util.Arrays;
import java.util.List;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/** Differentiates a sum of terms that each depend on few unknowns, by evaluating them on {@link Dual} numbers. */
final class SumOfTerms {
    private static final int NONE = -1;

    private interface Visitor {
        void visit(Terms family, int term, int[] variables);
    }

    private interface PairVisitor {
        void visit(int row, int column);
    }

    private final int n;
    private final List<Terms> families;

    SumOfTerms(int n, List<Terms> families) {
        this.n = n;
        this.families = families;
    }

    private void forEachTerm(Visitor visitor) {
        for (Terms family : families) {
            for (int term = 0; term < family.count(); term++) {
                visitor.visit(family, term, family.variables().apply(term));
            }
        }
    }

    /** A term's variables, with A along the one at {@code a}, B along that at {@code b}, and C along a vector. */
    private static Dual[] seed(double[] x, int[] variables, int a, int b, double @Nullable [] c) {
        Dual[] seeded = new Dual[variables.length];
        for (int k = 0; k < seeded.length; k++) {
            seeded[k] = Dual.variable(x[variables[k]], k == a ? 1 : 0, k == b ? 1 : 0, c == null ? 0 : c[variables[k]]);
        }
        return seeded;
    }

    /** The sum is compensated, or millions of terms would drown the last steps of a solver in rounding. */
    double value(double[] x) {
        double[] sumAndError = new double[2];
        forEachTerm((family, term, variables) -> {
            double added = family.formula()
                            .at(term, seed(x, variables, NONE, NONE, null))
                            .v()
                    - sumAndError[1];
            double sum = sumAndError[0] + added;
            sumAndError[1] = Double.isFinite(sum) ? (sum - sumAndError[0]) - added : 0;
            sumAndError[0] = sum;
        });
        return sumAndError[0];
    }

    /** The gradient or, given a direction, its derivative along it. Each evaluation serves two variables. */
    void gradient(double[] x, double @Nullable [] direction, double[] result) {
        Arrays.fill(result, 0);
        forEachTerm((family, term, variables) -> {
            for (int k = 0; k < variables.length; k += 2) {
                Dual y = family.formula().at(term, seed(x, variables, k, k + 1, direction));
                result[variables[k]] += direction == null ? y.a() : y.ac();
                if (k + 1 < variables.length) {
                    result[variables[k + 1]] += direction == null ? y.b() : y.bc();
                }
            }
        });
    }

    /** The Hessian or, given a direction, its derivative along it. */
    void hessian(SymmetricPattern pattern, double[] x, double @Nullable [] direction, double[] values) {
        int[] starts = pattern.columnStarts();
        int[] rows = pattern.rowIndices();
        Arrays.fill(values, 0);
        forEachTerm((family, term, variables) -> {
            for (int k = 0; k < variables.length; k++) {
                for (int l = 0; l <= k; l++) {
                    Dual y = family.formula().at(term, seed(x, variables, k, l, direction));
                    int row = Math.max(variables[k], variables[l]);
                    int column = Math.min(variables[k], variables[l]);
                    // A repeated variable puts both mirror images on the diagonal.
                    int copies = k != l && row == column ? 2 : 1;
                    values[Arrays.binarySearch(rows, starts[column], starts[column + 1], row)] +=
                            copies * (direction == null ? y.ab() : y.abc());
                }
            }
        });
    }

    /** The lower triangle by columns, with a whole diagonal and no duplicates: so given and compressed order agree. */
    SymmetricPattern pattern() {
        int[] starts = new int[n + 1];
        forEachPair((_, column) -> starts[column + 1]++);
        for (int j = 0; j < n; j++) {
            starts[j + 1] = Require.size("the number of Hessian entries", (long) starts[j] + starts[j + 1], 0);
        }
        int[] rows = new int[starts[n]];
        int[] ends = starts.clone();
        forEachPair((row, column) -> rows[ends[column]++] = row);
        int kept = 0;
        for (int j = 0; j < n; j++) {
            int from = starts[j];
            Arrays.sort(rows, from, ends[j]);
            starts[j] = kept;
            for (int p = from; p < ends[j]; p++) {
                if (p == from || rows[p] != rows[kept - 1]) {
                    rows[kept++] = rows[p];
                }
            }
        }
        starts[n] = kept;
        return SymmetricPattern.sparseByColumns(n, starts, rows);
    }

    private void forEachPair(PairVisitor visitor) {
        for (int j = 0; j < n; j++) {
            visitor.visit(j, j);
        }
        forEachTerm((_, _, variables) -> {
            for (int row : variables) {
                for (int column : variables) {
                    if (row > column) {
                        visitor.visit(row, column);
                    }
                }
            }
        });
    }
}
