package org.galahad4j.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.galahad4j.testing.Dense;

class DenseKernelTest {
    private static final PivotRule PIVOTING = new PivotRule(PivotRule.Mode.THRESHOLD, 0.3, 0, 1e-15, 0, 0);

    private record Outcome(Front front, int eliminated) {
        double[] values() {
            return Arrays.copyOf(front.values, front.start(front.order()));
        }
    }

    @Property(seed = "1", tries = 25)
    void everyKernelAndThreadCountGivesTheSameBits(@ForAll long seed, @ForAll @IntRange(min = 1, max = 110) int n) {
        Random random = new Random(seed);
        double[][] matrix = Dense.randomSymmetric(random, n, 0.7);
        int candidates = 1 + random.nextInt(n);
        Outcome plain = eliminate(matrix, candidates, new PlainKernel(), 1);
        for (DenseKernel kernel : List.of(new VectorKernel256(), new VectorKernel512())) {
            Outcome vector = eliminate(matrix, candidates, kernel, 3);
            assertEquals(plain.eliminated(), vector.eliminated());
            assertArrayEquals(plain.values(), vector.values());
        }
    }

    @Property(seed = "2", tries = 40)
    void theFactorsAndTheComplementMultiplyOutToTheMatrix(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 130) int n) {
        Random random = new Random(seed);
        double[][] matrix = Dense.randomSymmetric(random, n, random.nextDouble());
        checkProduct(matrix, eliminate(matrix, 1 + random.nextInt(n), new PlainKernel(), 1));
    }

    @Example
    void aFrontDeeperThanOnePanelIsTheSameOnSeveralThreads() {
        double[][] matrix = Dense.randomSymmetric(new Random(1), 830, 1);
        Outcome alone = eliminate(matrix, 800, new PlainKernel(), 1);
        checkProduct(matrix, alone);
        assertArrayEquals(
                alone.values(), eliminate(matrix, 800, new PlainKernel(), 3).values());
    }

    private static void checkProduct(double[][] matrix, Outcome outcome) {
        Front front = outcome.front();
        int n = front.order();
        int done = outcome.eliminated();
        double[][] lower = new double[n][n];
        double[][] middle = new double[n][n];
        for (int i = 0; i < n; i++) {
            lower[i][i] = 1;
            for (int j = 0; j < Math.min(i, done); j++) {
                lower[i][j] = front.get(i, j);
                assertTrue(Math.abs(lower[i][j]) <= 10 + 1e-9, "the threshold bounds L");
            }
            for (int j = done; i >= done && j < n; j++) {
                middle[i][j] = front.get(i, j);
            }
            if (i < done) {
                middle[i][front.partners[i]] = front.couplings[i];
                middle[i][i] = front.pivots[i];
            }
        }
        double[][] product = Dense.multiply(lower, Dense.multiply(middle, Dense.transpose(lower)));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                assertEquals(matrix[front.variables[i]][front.variables[j]], product[i][j], 1e-10);
            }
        }
    }

    private static Outcome eliminate(double[][] matrix, int candidates, DenseKernel kernel, int threads) {
        FrontEliminator eliminator = new FrontEliminator(new SchurUpdate(threads, () -> kernel));
        Front front = eliminator.front;
        front.resize(matrix.length);
        front.errors.clear(matrix.length, true);
        for (int j = 0; j < matrix.length; j++) {
            front.variables[j] = j;
            front.errors.addTerm(j, matrix[j][j]);
            System.arraycopy(matrix[j], j, front.values, front.start(j), matrix.length - j);
        }
        return new Outcome(front, eliminator.eliminate(PIVOTING, candidates, new Workers(threads)));
    }
}
