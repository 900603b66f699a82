package org.galahad4j.matrix.io;

import static org.galahad4j.foundation.support.SavedText.forms;
import static org.galahad4j.foundation.support.SavedText.read;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixFilesTest {
    /** A Matrix Market file whose lines are separated by slashes. */
    private static String market(String text) {
        return "%%MatrixMarket matrix " + text.replace('/', '\n');
    }

    @Test
    void everyFormatAndFormGivesTheSameMatrix() {
        for (String text : Samples.MATRICES) {
            forms(text).forEach((form, contents) -> {
                SymmetricMatrix matrix = read(contents, MatrixFiles::readSymmetric);
                assertArrayEquals(
                        Samples.MATRIX,
                        matrix.pattern().withValues(matrix.values()).toArray(),
                        form + text);
                assertArrayEquals(
                        Samples.MATRIX, read(contents, MatrixFiles::readGeneral).toArray(), form + text);
            });
        }
    }

    @Test
    void everyFormatAndFormGivesTheSameVector() {
        for (String text : Samples.VECTORS) {
            forms(text)
                    .forEach((form, contents) ->
                            assertArrayEquals(Samples.VECTOR, read(contents, MatrixFiles::readVector), form + text));
        }
    }

    @Test
    void readsPatternsIntegersSkewMatricesAndArraysByColumns() {
        assertGeneral(new double[][] {{0, 1}, {1, 1}}, market("coordinate pattern symmetric/2 2 2/2 1/2 2"));
        assertGeneral(new double[][] {{0, -7}}, market("coordinate integer general/1 2 1/1 2 -7"));
        assertGeneral(new double[][] {{0, -3}, {3, 0}}, market("array real skew-symmetric/2 2/3"));
        assertGeneral(new double[][] {{1, 3, 5}, {2, 4, 6}}, market("array real general/2 3/1/2/3/4/5/6"));
        assertGeneral(new double[][] {{0, 1}, {1, 0}}, "title\n2 1 1 0\npsa 2 2 1 0\n(3I2) (1I2)\n 1 2 2\n 2\n");
    }

    private static void assertGeneral(double[][] expected, String text) {
        assertArrayEquals(expected, read(text, MatrixFiles::readGeneral).toArray());
    }

    @Test
    void trianglesMayDifferByRounding() {
        String text = market("array real general/2 2/1/0.30000000000000004/0.3/1");
        assertEquals(0.3, read(text, MatrixFiles::readSymmetric).values()[1], 1e-16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            coordinate real symmetric/2 2 2/1 1 1/            | line 3: the file is truncated: it ends after 1 of 2
            coordinate real symmetric/2 2 2/1 1 1/2 2         | line 4: the value is missing; the file is truncated
            coordinate real symmetric/% no more               | line 2: the file is truncated
            coordinate real symmetric/2 2 1/1 1 1/2 2 1       | line 4: there are more entries than the 1
            coordinate real symmetric/2 2 1/1 1 1,5           | line 3: '1,5' is not a real number; write a decimal point
            coordinate real symmetric/2 2 1/1 1 nan           | line 3: 'nan' is not a real number
            coordinate real symmetric/2 2 1/1 1 1 0           | line 3: the line should end before '0'
            coordinate real symmetric/2 2 1/0 0 1             | line 3: the row index '0' is not between 1 and 2
            coordinate real symmetric/2 2 1/1 3 1             | line 3: the column index '3' is not between 1 and 2
            coordinate real symmetric/2 2 2/2 1 1/1 2 1       | line 4: both (1, 2) and (2, 1) are given
            coordinate real symmetric/1 1 2/1 1 1e308/1 1 1e308 | line 4: the sum of the entries at (1, 1) is too large
            coordinate real general/2 2 2/2 1 1/1 2 1.001     | line 3: the matrix is not symmetric: entry (2, 1) is 1.0
            coordinate real general/2 2 1/2 1 1               | one triangle must be marked symmetric
            coordinate real skew-symmetric/2 2 1/2 1 1        | line 3: the matrix is not symmetric
            coordinate real general/2 3 0                     | line 2: a symmetric matrix must be square
            coordinate complex general/1 1 0                  | line 1: the type of the values is 'complex'
            coordinate real/1 1 0                             | line 1: the symmetry is missing
            array pattern general/1 1                         | line 1: an array cannot be a pattern
            coordinate real general/2000000000 2000000000 1   | line 2: the number of rows '2000000000' is not between
            coordinate real general/9 9 999999999999999999999 | line 2: the number of entries
            array real general/99999999 99999999              | line 2: 9999999800000001 entries are too many
            """)
    void namesTheLineAndCauseInMatrixMarket(String text, String message) {
        assertRefused(Status.IO_ERROR, message, () -> read(market(text), MatrixFiles::readSymmetric));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rsa          | csa          | line 3: the matrix is complex
            rsa          | rse          | line 3: the matrix is elemental
            rsa          | xyz          | starts neither a %%MatrixMarket file
            (2E12.3)     | (2A12)       | line 4: '(2A12)' is not a format
            (2E12.3)     | ""           | line 4: the format of the values is missing
            "1  3  4  5" | "1  4  3  5" | line 5: the column pointer '3' is not between 4 and 5
            "1  3  4  5" | "1  3  4  4" | line 5: the pointers cover 3 entries
            "1  2  3  3" | "1  2  4  3" | line 6: the row index '4' is not between 1 and 3
            "1  2  3  3" | "1  2  3"    | line 6: the line should hold 4 row indices
            4.000E+00    | 4,000E+00    | line 7: '4,000E+00' is not a real number; write a decimal point
            4.000E+00    | 4000         | line 7: the value 4000.0 needs a decimal point
            """)
    void namesTheLineAndCauseInRutherfordBoeing(String good, String bad, String message) {
        String text = Samples.RUTHERFORD.replace(good, bad);
        assertRefused(Status.IO_ERROR, message, () -> read(text, MatrixFiles::readSymmetric));
    }

    @Test
    void everyTruncationOfFixedColumnsIsNoticed() {
        for (int length = 0; length < Samples.RUTHERFORD.length() - 1; length++) {
            String text = Samples.RUTHERFORD.substring(0, length);
            assertRefused(Status.IO_ERROR, ".txt", () -> read(text, MatrixFiles::readSymmetric));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1/2,5         | line 2: '2,5' is not a real number; write a decimal point
            1 0.5/2 0.7   | line 2: a vector is one column or one row
            x/1           | line 1: 'x' is not a real number
            ""            | the file is empty
            %%MatrixMarket matrix array real general/2 2/1/2/3/4 | line 2: a vector has one column or one row
            """)
    void namesTheLineAndCauseInAVector(String text, String message) {
        assertRefused(Status.IO_ERROR, message, () -> read(text.replace('/', '\n'), MatrixFiles::readVector));
    }

    @Test
    void refusesASizeOtherThanTheOneAskedFor() {
        String wrongOrder = "line 3: the matrix is 3 by 3 but needs 4 columns";
        assertRefused(wrongOrder, () -> read(Samples.SYMMETRIC, file -> MatrixFiles.readSymmetric(file, 4)));
        assertRefused(wrongOrder, () -> read(Samples.RUTHERFORD, file -> MatrixFiles.readGeneral(file, 4)));
        assertRefused(
                "line 2: the vector ends with entry 2 but needs 3",
                () -> read("1\n2\n", file -> MatrixFiles.readVector(file, 3)));
    }

    @Test
    void writesMatrixMarketButNothingThatWouldNotReadBack(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("x.mtx");
        MatrixFiles.write(file, new double[] {0.1, -2e-9});
        assertRefused("must be finite", () -> MatrixFiles.write(file, new double[] {Double.NaN}));
        assertEquals(market("array real general/2 1/0.1/-2.0E-9/"), Files.readString(file));

        Path compressed = folder.resolve("x.mtx.gz");
        MatrixFiles.write(compressed, Samples.VECTOR);
        assertEquals(0x1f, Files.readAllBytes(compressed)[0]);
        assertArrayEquals(Samples.VECTOR, MatrixFiles.readVector(compressed));
    }
}
