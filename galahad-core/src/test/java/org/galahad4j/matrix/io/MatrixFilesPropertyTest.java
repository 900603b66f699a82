package org.galahad4j.matrix.io;

import static org.galahad4j.testing.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.FortranText;
import org.galahad4j.foundation.support.SavedText;
import org.galahad4j.matrix.Matrix;
import org.galahad4j.testing.Sparse;

class MatrixFilesPropertyTest {
    /** Doubles of every size, subnormal ones included. */
    private static DoubleStream anyDoubles(Random random) {
        return random.longs().mapToDouble(Double::longBitsToDouble).filter(Double::isFinite);
    }

    @Property(seed = "1", tries = 20)
    void vectorsReadBackExactly(@ForAll long seed) {
        double[] vector = anyDoubles(new Random(seed)).limit(3000).toArray();
        vector[0] = -0.0;
        assertArrayEquals(vector, SavedText.read("", file -> {
            MatrixFiles.write(file, vector);
            return MatrixFiles.readVector(file);
        }));
    }

    @Property(seed = "2", tries = 30)
    void matricesReadBackExactly(@ForAll long seed, @ForAll boolean symmetric) {
        Random random = new Random(seed);
        int m = 1 + random.nextInt(9);
        double[][] dense = new double[m][symmetric ? m : 1 + random.nextInt(9)];
        anyDoubles(random)
                .limit(20)
                .forEach(value -> dense[random.nextInt(m)][random.nextInt(dense[0].length)] = value);
        Matrix matrix = symmetric ? Sparse.symmetric(dense) : Sparse.general(dense);
        Matrix read = SavedText.read("", file -> {
            MatrixFiles.write(file, matrix);
            return symmetric ? MatrixFiles.readSymmetric(file) : MatrixFiles.readGeneral(file);
        });
        assertArrayEquals(matrix.toArray(), read.toArray());
    }

    @Property(seed = "3", tries = 50)
    void theQuickConversionIsExactAndSeldomDeclines(@ForAll long seed) {
        Random random = new Random(seed);
        int declined = 0;
        for (int i = 0; i < 1000; i++) {
            String digits = Long.toString(random.nextLong(1L << 1 + random.nextInt(59)));
            int point = random.nextInt(digits.length() + 1);
            String text = digits.substring(0, point) + "." + digits.substring(point) + "e" + random.nextInt(-250, 250);
            double quick = Decimals.parse(text, 0, text.length());
            if (Double.isNaN(quick)) {
                declined++;
            } else {
                assertEquals(Double.parseDouble(text), quick, text);
            }
        }
        assertTrue(declined < 30, declined + " declined");
    }

    @Property(seed = "4", tries = 50)
    void theQuickConversionAcceptsOnlyWhatTheSlowOneDoes(@ForAll long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < 1000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(6), 0, 9).forEach(kind -> text.append("019.-+eD,".charAt(kind)));
            double quick = Decimals.parse(text.toString(), 0, text.length());
            if (!Double.isNaN(quick)) {
                assertEquals(FortranText.real(text.toString()), quick, text.toString());
            }
        }
    }

    @Property(seed = "5", tries = 500)
    void damagedMatrixMarketIsReadOrRefused(@ForAll long seed) {
        assertMatrixReadOrRefused(Samples.MATRICES.subList(0, 5), new Random(seed));
    }

    @Property(seed = "6", tries = 500)
    void damagedBoeingIsReadOrRefused(@ForAll long seed) {
        assertMatrixReadOrRefused(List.of(Samples.RUTHERFORD, Samples.HARWELL), new Random(seed));
    }

    @Property(seed = "7", tries = 300)
    void aDamagedVectorIsReadOrRefused(@ForAll long seed) {
        assertReadOrRefused(Samples.VECTORS, new Random(seed), MatrixFiles::readVector);
    }

    /** Whatever reads as symmetric must be the same matrix when it is read as general. */
    private static void assertMatrixReadOrRefused(List<String> samples, Random random) {
        assertReadOrRefused(samples, random, file -> {
            Matrix general = MatrixFiles.readGeneral(file);
            assertArrayEquals(MatrixFiles.readSymmetric(file).toArray(), general.toArray());
            return general.values();
        });
    }

    private static void assertReadOrRefused(List<String> samples, Random random, Function<Path, double[]> reader) {
        byte[] damaged = SavedText.mutated(samples.get(random.nextInt(samples.size())), random);
        try {
            assertTrue(Arrays.stream(SavedText.read(damaged, reader)).allMatch(Double::isFinite));
        } catch (InvalidInputException refusal) {
            assertContains(".txt", refusal.getMessage());
            assertEquals(1, refusal.getMessage().lines().count());
        }
    }
}
