package org.galahad4j.linear.uls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Eliminates what remains of a matrix once it is nearly full. A column is updated only when it is looked at or a panel
 * of steps is complete, so that the panel stays in the cache.
 */
final class DenseRemainder {
    /** This many columns of L fit the second-level cache up to orders of some thousands. */
    private static final int PANEL = 32;

    private static final class Column {
        final int index;
        final double[] values;
        int stepsApplied;

        Column(int index, int length) {
            this.index = index;
            values = new double[length];
        }
    }

    private final ZeroTest zeroTest;
    private final Pivoting pivoting;
    private final double threshold;

    /** The matrix's row at each place. Pivot rows are swapped to the top. */
    private final int[] rows;

    private final List<Column> remaining = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    /** The columns of L, which are kept in step with the swaps only while they are in the panel. */
    private final double[][] panel = new double[PANEL][];

    private int panelStart;

    DenseRemainder(ActiveMatrix matrix, int m, int n, ZeroTest zeroTest, Pivoting pivoting, double threshold) {
        this.zeroTest = zeroTest;
        this.pivoting = pivoting;
        this.threshold = threshold;
        rows = IntStream.range(0, m).filter(i -> matrix.rowCount(i) > 0).toArray();
        int[] places = new int[m];
        for (int place = 0; place < rows.length; place++) {
            places[rows[place]] = place;
        }
        for (int j = n - 1; j >= 0; j--) {
            Line line = matrix.column(j);
            if (line.size > 0) {
                Column column = new Column(j, rows.length);
                for (int p = 0; p < line.size; p++) {
                    column.values[places[line.indices[p]]] = line.values[p];
                }
                remaining.add(column);
            }
        }
    }

    /** Passes on each step when its row of U is complete. */
    void eliminate(Consumer<Step> factors) {
        while (!remaining.isEmpty() && steps.size() < rows.length) {
            Column column = pivoting.looksAlongRows() ? columnOfLargest() : remaining.getLast();
            remaining.remove(remaining.lastIndexOf(column));
            int place = placeOfPivot(column);
            if (place >= 0) {
                pivotOn(place, column);
            }
            if (steps.size() - panelStart == PANEL) {
                finishPanel(factors);
            }
        }
        finishPanel(factors);
    }

    private void finishPanel(Consumer<Step> factors) {
        remaining.forEach(this::catchUp);
        steps.subList(panelStart, steps.size()).forEach(factors);
        panelStart = steps.size();
    }

    /** Complete pivoting, which serves for rook pivoting too. */
    private Column columnOfLargest() {
        Column best = remaining.getLast();
        double largest = 0;
        for (Column column : remaining) {
            int place = placeOfPivot(column);
            if (place < 0) {
                return column;
            }
            if (Math.abs(column.values[place]) > largest) {
                largest = Math.abs(column.values[place]);
                best = column;
            }
        }
        return best;
    }

    /** The place of the best pivot in a column, or -1 if the column is zero. */
    private int placeOfPivot(Column column) {
        catchUp(column);
        double[] values = column.values;
        int best = placeOfLargest(values);
        if (zeroTest.mayBeZero(rows[best], column.index, values[best])) {
            for (int place = steps.size(); place < rows.length; place++) {
                values[place] = zeroTest.drops(rows[place], column.index, values[place], true) ? 0 : values[place];
            }
            best = placeOfLargest(values);
        }
        for (int place = steps.size(); pivoting.prefersDiagonal() && place < rows.length; place++) {
            boolean stable = Math.abs(values[place]) >= threshold * Math.abs(values[best]);
            if (rows[place] == column.index
                    && stable
                    && !zeroTest.mayBeZero(rows[place], column.index, values[place])) {
                return place;
            }
        }
        return values[best] == 0 ? -1 : best;
    }

    private int placeOfLargest(double[] values) {
        int best = steps.size();
        double largest = 0;
        for (int place = best; place < rows.length; place++) {
            if (Math.abs(values[place]) > largest) {
                largest = Math.abs(values[place]);
                best = place;
            }
        }
        return best;
    }

    private void pivotOn(int place, Column column) {
        int top = steps.size();
        double[] values = column.values;
        panel[top - panelStart] = values;
        for (int k = 0; k <= top - panelStart; k++) {
            swap(panel[k], top, place);
        }
        for (Column other : remaining) {
            swap(other.values, top, place);
        }
        int row = rows[place];
        rows[place] = rows[top];
        rows[top] = row;
        Line below = new Line(rows.length - top - 1);
        for (int i = top + 1; i < rows.length; i++) {
            if (values[i] != 0) {
                below.add(rows[i], values[i]);
                values[i] /= values[top];
            }
        }
        steps.add(Step.begin(row, column.index, values[top], below, remaining.size()));
        zeroTest.pivoted(steps.getLast());
    }

    private static void swap(double[] values, int i, int j) {
        double held = values[i];
        values[i] = values[j];
        values[j] = held;
    }

    private void catchUp(Column column) {
        double[] values = column.values;
        for (int k = column.stepsApplied; k < steps.size(); k++) {
            double entry = values[k];
            if (entry != 0) {
                steps.get(k).upper().add(column.index, entry);
                zeroTest.updated(column.index, steps.get(k), entry);
                subtractBelow(k, entry, panel[k - panelStart], values);
            }
        }
        column.stepsApplied = steps.size();
    }

    private static void subtractBelow(int top, double factor, double[] source, double[] target) {
        for (int i = top + 1; i < target.length; i++) {
            target[i] -= factor * source[i];
        }
    }
}
