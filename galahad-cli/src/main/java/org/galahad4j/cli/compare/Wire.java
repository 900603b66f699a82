package org.galahad4j.cli.compare;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.Pattern;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;

/** Carries jobs and answers between the two processes, as serialized objects in a private folder. */
final class Wire {
    private static final ObjectInputFilter OWN_CLASSES =
            ObjectInputFilter.Config.createFilter("org.galahad4j.**;java.lang.*;java.util.*;!*");

    /** Travels in place of a matrix. */
    private record Columns(boolean symmetric, int m, int[] starts, int[] rows, double[] values)
            implements Serializable {
        static Columns of(Matrix matrix) {
            Pattern pattern = matrix.pattern();
            return new Columns(
                    matrix instanceof SymmetricMatrix,
                    pattern.rows(),
                    pattern.columnStarts(),
                    pattern.rowIndices(),
                    matrix.values());
        }

        Object readResolve() {
            return symmetric
                    ? SymmetricPattern.sparseByColumns(m, starts, rows).withValues(values)
                    : GeneralPattern.sparseByColumns(m, starts.length - 1, starts, rows)
                            .withValues(values);
        }
    }

    private Wire() {}

    static void write(Serializable message, Path file) throws IOException {
        try (ObjectOutputStream stream = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file))) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object part) {
                return part instanceof Matrix matrix ? Columns.of(matrix) : part;
            }
        }) {
            stream.writeObject(message);
        }
    }

    static Object read(Path file) throws IOException {
        try (ObjectInputStream stream = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            stream.setObjectInputFilter(OWN_CLASSES);
            return stream.readObject();
        } catch (ClassNotFoundException foreign) {
            throw new IOException(foreign);
        }
    }
}
