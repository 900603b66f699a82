package org.galahad4j.precondition.miqr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.galahad4j.precondition.support.Accumulator;

/** A growing list of columns, scaled to unit length and also held by rows, so that Q'a costs only its products. */
final class Directions {
    private static final int FIRST_CAPACITY = 4;

    private final List<Column> columns = new ArrayList<>();
    private final int[][] placesInRow;
    private final double[][] valuesInRow;
    private final int[] rowLengths;

    Directions(int rows) {
        placesInRow = new int[rows][];
        valuesInRow = new double[rows][];
        rowLengths = new int[rows];
        Arrays.fill(placesInRow, new int[0]);
        Arrays.fill(valuesInRow, new double[0]);
    }

    Column get(int place) {
        return columns.get(place);
    }

    void add(Column column) {
        for (int k = 0; k < column.length(); k++) {
            int row = column.rows()[k];
            int end = rowLengths[row]++;
            if (end == placesInRow[row].length) {
                placesInRow[row] = Arrays.copyOf(placesInRow[row], Math.max(FIRST_CAPACITY, 2 * end));
                valuesInRow[row] = Arrays.copyOf(valuesInRow[row], placesInRow[row].length);
            }
            placesInRow[row][end] = columns.size();
            valuesInRow[row][end] = column.values()[k] / column.norm();
        }
        columns.add(column);
    }

    /** Sets {@code products} to Q'a, indexed by the places in this list. */
    void project(Column a, Accumulator products) {
        products.clear();
        for (int k = 0; k < a.length(); k++) {
            int row = a.rows()[k];
            products.add(a.values()[k], placesInRow[row], valuesInRow[row], 0, rowLengths[row]);
        }
    }
}
