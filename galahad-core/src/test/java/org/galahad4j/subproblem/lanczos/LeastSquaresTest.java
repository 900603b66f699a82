package org.galahad4j.subproblem.lanczos;

import static org.galahad4j.subproblem.lanczos.Quadratic.diagonal;
import static org.galahad4j.subproblem.lanczos.Quadratic.ones;
import static org.galahad4j.subproblem.lanczos.Quadratic.times;
import static org.galahad4j.testing.Checks.assertAtMost;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.galahad4j.testing.Checks.printedLines;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.l2rt.L2rt;
import org.galahad4j.subproblem.l2rt.L2rtControl;
import org.galahad4j.subproblem.lsrt.Lsrt;
import org.galahad4j.subproblem.lsrt.LsrtControl;
import org.galahad4j.subproblem.lstr.Lstr;
import org.galahad4j.subproblem.lstr.LstrControl;
import org.galahad4j.subproblem.lstr.LstrResult;
import org.galahad4j.testing.Sparse;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    private static final int N = 50;

    /** The manuals' matrix: the identity above diag(1, ..., n). */
    private final GeneralMatrix a = stacked();

    private final double[] b = ones(2 * N);
    private final LstrControl control = new LstrControl();

    private static GeneralMatrix stacked() {
        Sparse entries = new Sparse();
        for (int j = 0; j < N; j++) {
            entries.add(j, j, 1).add(N + j, j, j + 1);
        }
        return entries.general(2 * N, N);
    }

    private LstrResult solve(double radius) {
        return Lstr.solve(N, a, a::multiplyTranspose, b, radius, control);
    }

    @Test
    void lstrSolvesTheManualsExample() {
        control.fractionOpt = 0.99;
        var inform = solve(1).inform();
        assertEquals(1, inform.xNorm, 1e-8);
        assertEquals(6.57514081, inform.rNorm, 1e-8);
        assertEquals(28, inform.iterPass2);
    }

    @Test
    void lsrtSolvesTheManualsExample() {
        LsrtControl options = new LsrtControl();
        options.fractionOpt = 0.99;
        var inform = Lsrt.solve(N, a, a::multiplyTranspose, b, 3, 1, options).inform();
        assertEquals(21.9903278, inform.obj, 1e-7);
        assertEquals(0.904718377, inform.xNorm, 1e-8);
        assertEquals(26, inform.iterPass2);
    }

    @Test
    void l2rtSolvesTheManualsExample() {
        L2rtControl options = new L2rtControl();
        options.fractionOpt = 0.99;
        var inform = L2rt.solve(N, a, a::multiplyTranspose, b, 3, 1, 0, options).inform();
        assertEquals(6.79093482, inform.obj, 1e-8);
        assertEquals(0.655966193, inform.xNorm, 1e-8);
        assertEquals(19, inform.iterPass2);
    }

    @Test
    void aSmallWeightMakesL2rtAnExactPenalty() {
        var result = L2rt.solve(Sparse.general(new double[][] {{1, 0}, {0, 2}}), ones(2), 3, 0.1, 0);
        assertArrayEquals(new double[] {1, 0.5}, result.x(), 1e-14);
        assertAtMost(1e-30, result.inform().multiplier, "the multiplier");
    }

    @Test
    void zeroIsTheAnswerWhenTheGradientThereIsZero() {
        assertArrayEquals(new double[N], Lsrt.solve(a, new double[2 * N], 3, 1).x());
        LstrResult result = Lstr.solve(Sparse.general(new double[][] {{1}, {-1}}), ones(2), 1);
        assertEquals(Status.SUCCESS, result.status());
        assertEquals(0, result.x()[0]);
        assertEquals(Math.sqrt(2), result.inform().rNorm);
    }

    @Test
    void obeysItsLimits() {
        control.itmax = 5;
        assertEquals(Status.ITERATION_LIMIT, solve(1).status());
        control.itmax = -1;
        control.itmaxOnBoundary = 2;
        assertEquals(3, solve(0.01).inform().iter);
        control.itmaxOnBoundary = -1;
        control.itmin = 80;
        assertEquals(80, solve(1).inform().iter);
        control.timeLimit = Double.MIN_VALUE;
        assertEquals(Status.TIME_LIMIT, solve(1).status());
    }

    @Test
    void printsTheChosenIterations() {
        List<String> lines = printedLines(control);
        control.printLevel = 1;
        control.startPrint = 4;
        control.stopPrint = 11;
        control.printGap = 3;
        solve(1);
        assertEquals(
                List.of("iter", "4", "7", "10"),
                lines.stream().map(line -> line.substring(0, 5).strip()).toList());
    }

    @Test
    void reportsNumbersOutOfRange() {
        assertEquals(
                Status.EVALUATION_FAILED,
                Lstr.solve(2, diagonal(1, Double.NaN), diagonal(1, 2), ones(2), 1, control)
                        .status());
        assertEquals(
                Status.ILL_CONDITIONED,
                Lstr.solve(2, times(1e200), times(1e200), ones(2), 1, control).status());
    }

    @Test
    void refusesMistakes() {
        assertRefused("radius", () -> solve(-1));
        assertRefused("b has 3", () -> Lstr.solve(a, ones(3), 1));
        assertRefused("shift", () -> L2rt.solve(a, b, 3, 1, -1));
        assertRefused("power", () -> Lsrt.solve(a, b, 1, 1));
    }

    @Test
    void noticesAMissedReset() {
        Lstr lstr = Lstr.initialize();
        double[] x = new double[N];
        double[] u = b.clone();
        double[] v = new double[N];
        Request request = Request.START;
        while ((request = lstr.solveProblem(request, 1, x, u, v)) != Request.RESET) {
            if (request == Request.MULTIPLY) {
                a.addProduct(1, v, u);
            } else {
                a.addTransposeProduct(1, u, v);
            }
        }
        assertRefused("reset", () -> lstr.solveProblem(Request.RESET, 1, x, u, v));
    }
}
