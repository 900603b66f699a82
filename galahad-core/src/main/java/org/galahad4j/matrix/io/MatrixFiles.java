package org.galahad4j.matrix.io;

import java.nio.file.Path;
import java.util.function.Function;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.AtomicFile;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.foundation.support.TextFile;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.SymmetricMatrix;

/**
 * Reads and writes matrices and vectors. A file's format, encoding and compression are recognised from its contents.
 *
 * <p>A file that cannot be used gives an {@link InvalidInputException} that names the file, the line and the cause. A
 * matrix may have up to 100 million rows and columns, and 1000 million entries.
 *
 * <p>The {@link Matrix#values() values} of a matrix that was read are in the order that its pattern expects, so the two
 * can be given to a solver separately.
 */
public final class MatrixFiles {
    private MatrixFiles() {}

    /** Reads a matrix that is stored as symmetric, or in full with triangles that agree but for rounding errors. */
    public static SymmetricMatrix readSymmetric(Path file) {
        return read(file, fields -> SymmetricAssembly.of(matrix(fields)));
    }

    /** As {@link #readSymmetric(Path)}, but a matrix of another order is refused, with status -3. */
    public static SymmetricMatrix readSymmetric(Path file, int order) {
        return read(file, fields -> SymmetricAssembly.of(matrix(fields).requireColumns(order)));
    }

    /** Reads any matrix. One that is stored as symmetric or skew-symmetric gets both its triangles. */
    public static GeneralMatrix readGeneral(Path file) {
        return read(file, fields -> matrix(fields).toGeneral());
    }

    /** As {@link #readGeneral(Path)}, but a matrix with another number of columns is refused, with status -3. */
    public static GeneralMatrix readGeneral(Path file, int columns) {
        return read(file, fields -> matrix(fields).requireColumns(columns).toGeneral());
    }

    /** Reads one column or one row of plain numbers, or a Matrix Market matrix of that shape. */
    public static double[] readVector(Path file) {
        return read(file, MatrixFiles::vector);
    }

    /** As {@link #readVector(Path)}, but a vector of another length is refused, with status -3. */
    public static double[] readVector(Path file, int length) {
        return read(file, fields -> {
            double[] vector = vector(fields);
            if (vector.length != length) {
                throw new InvalidInputException(
                        fields.file.located("the vector ends with entry " + vector.length + " but needs " + length));
            }
            return vector;
        });
    }

    /**
     * Writes a matrix in Matrix Market's coordinate form, so that it reads back exactly. A name that ends in {@code
     * .gz} asks for compression. An existing file is replaced only once the new one is complete.
     */
    public static void write(Path file, Matrix matrix) {
        double[] values = Require.present("matrix", matrix).values();
        Require.finite("values", values, values.length);
        AtomicFile.write(file, text -> MatrixMarketWriter.write(matrix, text));
    }

    /** As {@link #write(Path, Matrix)}, for a vector, which becomes an array of one column. */
    public static void write(Path file, double[] vector) {
        Require.finite("vector", vector, Require.present("vector", vector).length);
        AtomicFile.write(file, text -> MatrixMarketWriter.write(vector, text));
    }

    private static Triplets matrix(Fields fields) {
        return MatrixMarketReader.findBanner(fields) ? MatrixMarketReader.read(fields) : BoeingReader.read(fields);
    }

    private static double[] vector(Fields fields) {
        return MatrixMarketReader.findBanner(fields)
                ? MatrixMarketReader.read(fields).toVector()
                : PlainVectorReader.read(fields);
    }

    private static <T> T read(Path path, Function<Fields, T> reader) {
        try (TextFile file = TextFile.open(Require.present("file", path))) {
            try {
                return reader.apply(new Fields(file));
            } catch (OutOfMemoryError exhausted) {
                throw file.mistake("there is not enough memory for this file");
            }
        }
    }
}
