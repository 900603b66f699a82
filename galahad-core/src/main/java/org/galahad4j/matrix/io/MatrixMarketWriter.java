package org.galahad4j.matrix.io;

import java.io.IOException;
import java.io.Writer;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.matrix.SymmetricMatrix;

/** Writes Matrix Market text. Each value gets the fewest digits that read back as the same double. */
final class MatrixMarketWriter {
    private MatrixMarketWriter() {}

    static void write(Matrix matrix, Writer text) throws IOException {
        Pattern pattern = matrix.pattern();
        text.write("%%MatrixMarket matrix coordinate real ");
        text.write(matrix instanceof SymmetricMatrix ? "symmetric\n" : "general\n");
        text.write(pattern.rows() + " " + pattern.columns() + " " + pattern.entries() + "\n");
        int[] starts = pattern.columnStarts();
        for (int j = 0; j < pattern.columns(); j++) {
            for (int p = starts[j]; p < starts[j + 1]; p++) {
                text.write((pattern.rowIndices()[p] + 1) + " " + (j + 1) + " " + matrix.values()[p] + "\n");
            }
        }
    }

    static void write(double[] vector, Writer text) throws IOException {
        text.write("%%MatrixMarket matrix array real general\n" + vector.length + " 1\n");
        for (double value : vector) {
            text.write(value + "\n");
        }
    }
}
