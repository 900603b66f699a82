package org.galahad4j.precondition.psls;

import java.util.Arrays;
import java.util.function.Function;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** Another method, on chosen rows and columns of a matrix in a chosen order. Other entries of a vector stay. */
final class Selection implements Method {
    private final SymmetricMatrix whole;
    private final int[] chosen;
    private final int[] sources;
    private final SymmetricMatrix part;
    private final Method method;
    private final double[] work;

    /**
     * Prepares the part.
     *
     * @param chosen the row of the whole matrix that each row of the part is
     * @param width entries of the part that lie further from its diagonal are left out
     */
    Selection(SymmetricMatrix whole, int[] chosen, int width, Function<SymmetricMatrix, Method> methodFor) {
        this.whole = whole;
        this.chosen = chosen;
        int[] places = new int[whole.order()];
        Arrays.fill(places, -1);
        for (int k = 0; k < chosen.length; k++) {
            places[chosen[k]] = k;
        }
        int[] starts = whole.pattern().columnStarts();
        int[] wholeRows = whole.pattern().rowIndices();
        int[] rows = new int[wholeRows.length];
        int[] columns = new int[wholeRows.length];
        int[] slots = new int[wholeRows.length];
        int count = 0;
        for (int j : chosen) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                int row = places[wholeRows[p]];
                if (row >= 0 && Math.abs(row - places[j]) <= width) {
                    rows[count] = row;
                    columns[count] = places[j];
                    slots[count++] = p;
                }
            }
        }
        sources = Arrays.copyOf(slots, count);
        part = new SymmetricMatrix(
                SymmetricPattern.coordinate(chosen.length, Arrays.copyOf(rows, count), Arrays.copyOf(columns, count)));
        method = methodFor.apply(part);
        work = new double[chosen.length];
    }

    /** The chosen rows and columns, with all their entries. */
    static Selection of(SymmetricMatrix whole, int[] chosen, Function<SymmetricMatrix, Method> methodFor) {
        return new Selection(whole, chosen, Integer.MAX_VALUE, methodFor);
    }

    @Override
    public void factorize() {
        double[] from = whole.values();
        double[] to = part.values();
        for (int k = 0; k < sources.length; k++) {
            to[part.pattern().slotOf(k)] = from[sources[k]];
        }
        method.factorize();
    }

    @Override
    public void solve(double[] x) {
        method.solve(gather(x));
        scatter(x);
    }

    @Override
    public void multiply(double[] x) {
        method.multiply(gather(x));
        scatter(x);
    }

    private double[] gather(double[] x) {
        for (int k = 0; k < chosen.length; k++) {
            work[k] = x[chosen[k]];
        }
        return work;
    }

    private void scatter(double[] x) {
        for (int k = 0; k < chosen.length; k++) {
            x[chosen[k]] = work[k];
        }
    }
}
