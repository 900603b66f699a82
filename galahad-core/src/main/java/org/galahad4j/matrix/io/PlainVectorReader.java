package org.galahad4j.matrix.io;

import java.util.stream.DoubleStream;

/** Reads numbers that stand in one column, or in one row. A table is refused: its first column may be an index. */
final class PlainVectorReader {
    private PlainVectorReader() {}

    /** Reads from the current line to the end of the file. */
    static double[] read(Fields fields) {
        DoubleStream.Builder values = DoubleStream.builder();
        int count = 0;
        for (; fields.hasNext(); count++) {
            values.add(fields.real());
        }
        boolean row = count > 1;
        while (fields.nextData()) {
            values.add(fields.real());
            if (row || fields.hasNext()) {
                throw fields.mistake("a vector is one column or one row of numbers, but this file has several of each");
            }
            if (++count > Triplets.LARGEST_DIMENSION) {
                throw fields.mistake("a vector may have at most " + Triplets.LARGEST_DIMENSION + " entries");
            }
        }
        return values.build().toArray();
    }
}
