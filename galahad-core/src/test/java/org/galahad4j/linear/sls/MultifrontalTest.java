package org.galahad4j.linear.sls;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import org.galahad4j.kernel.Modifications;
import org.galahad4j.kernel.Workers;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.ordering.FillReducer;
import org.galahad4j.ordering.Graph;
import org.galahad4j.testing.Dense;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultifrontalTest {
    /** With the second shift the matrix is far from definite, and pivots are delayed from branches to the trunk. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 5.9})
    void theAnswerHasTheSameBitsOnAnyNumberOfThreadsAndOnReuse(double shift) {
        SymmetricMatrix matrix = Sparse.laplacian(shift, 20, 21, 22);
        double[] b = Dense.randomVector(new Random(1), matrix.order());
        double[] alone = solveTwice(matrix, b, 1);
        assertAtMost(1e-11, Sparse.backwardError(matrix, alone, b), "the backward error");
        assertArrayEquals(alone, solveTwice(matrix, b, 2));
        assertArrayEquals(alone, solveTwice(matrix, b, 7));
    }

    private static double[] solveTwice(SymmetricMatrix matrix, double[] b, int threads) {
        Workers workers = new Workers(threads);
        FillReducer reducer = new FillReducer(matrix.pattern(), Graph.of(matrix.pattern()), 1);
        Supernodes nodes = Supernodes.of(reducer.automatic(workers), 32);
        Multifrontal method = new Multifrontal(new AssemblyTree(matrix.pattern(), nodes), workers);
        double[][] answers = {b.clone(), b.clone()};
        for (double[] x : answers) {
            method.factorize(
                    matrix.values(),
                    PivotRules.of(new SlsControl(), LinearSolver.SSIDS, matrix.pattern(), matrix.values()),
                    new Modifications());
            new Factors(method, null, new double[x.length]).solve(x);
        }
        assertArrayEquals(answers[0], answers[1]);
        return answers[0];
    }
}
