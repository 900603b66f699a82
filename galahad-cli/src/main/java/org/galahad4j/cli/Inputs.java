package org.galahad4j.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.galahad4j.cli.problem.Algebra;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.io.MatrixFiles;
import org.jspecify.annotations.Nullable;

/** Reads the files of a problem. A file whose size is fixed by another is read with the name of that other. */
record Inputs(Terminal terminal) {
    SymmetricMatrix symmetric(Path file) {
        return read(file, file, () -> MatrixFiles.readSymmetric(file));
    }

    SymmetricMatrix symmetric(Path file, int order, Path other) {
        return read(file, other, () -> MatrixFiles.readSymmetric(file, order));
    }

    GeneralMatrix general(Path file) {
        return read(file, file, () -> MatrixFiles.readGeneral(file));
    }

    GeneralMatrix general(Path file, int columns, Path other) {
        return read(file, other, () -> MatrixFiles.readGeneral(file, columns));
    }

    double[] vector(Path file, int length, Path other) {
        return read(file, other, () -> MatrixFiles.readVector(file, length));
    }

    /** Without a file, the right-hand side that makes a vector of ones a solution. */
    double[] rightHandSide(@Nullable Path file, Matrix matrix, Path matrixFile) {
        return file == null
                ? Algebra.times(matrix, ones(matrix.pattern().columns()))
                : vector(file, matrix.pattern().rows(), matrixFile);
    }

    static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    private <T> T read(Path file, Path other, Supplier<T> reader) {
        terminal.begin("reading " + Log.printable(String.valueOf(file.getFileName())));
        try {
            return reader.get();
        } catch (InvalidInputException mistake) {
            boolean wrongSize = mistake.status() == Status.RESTRICTION_VIOLATED;
            throw wrongSize ? new InvalidInputException(mistake.getMessage() + " to match " + other) : mistake;
        }
    }
}
