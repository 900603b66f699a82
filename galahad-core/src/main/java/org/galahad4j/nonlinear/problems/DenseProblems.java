package org.galahad4j.nonlinear.problems;

import static org.galahad4j.nonlinear.problems.SmallProblems.squares;
import static org.galahad4j.nonlinear.problems.StandardProblems.point;
import static org.galahad4j.nonlinear.problems.Terms.sum;

import java.util.List;

/** Those sums of squares of Moré, Garbow and Hillstrom that have any size but a dense Hessian, at their usual sizes. */
final class DenseProblems {
    private static final int N = 10;
    private static final double PENALTY = Math.sqrt(1e-5);

    private DenseProblems() {}

    static List<StandardProblem> all() {
        return List.of(
                squares(
                        "penalty-1",
                        point(N, j -> j + 1),
                        7.08765e-5,
                        N + 1,
                        (i, x) -> i < N
                                ? x[i].minus(1).times(PENALTY)
                                : sum(N, j -> x[j].square()).minus(0.25)),
                squares("penalty-2", point(N, _ -> 0.5), 2.93660e-4, 2 * N, DenseProblems::secondPenalty),
                squares(
                        "variably-dimensioned",
                        point(N, j -> 1 - (j + 1.0) / N),
                        0,
                        N + 2,
                        DenseProblems::variablyDimensioned),
                squares(
                        "trigonometric",
                        point(N, _ -> 1.0 / N),
                        0,
                        N,
                        (i, x) -> sum(N, j -> x[j].cos())
                                .plus(i + 1, x[i].cos())
                                .plus(x[i].sin())
                                .minus(N + i + 1)),
                squares("brown-almost-linear", point(N, _ -> 0.5), 0, N, DenseProblems::almostLinear),
                squares(
                        "discrete-integral",
                        point(N, j -> node(j) * (node(j) - 1)),
                        0,
                        N,
                        DenseProblems::integralEquation),
                squares(
                        "linear-full-rank",
                        point(N, _ -> 1),
                        N,
                        2 * N,
                        (i, x) -> sum(N, j -> x[j].times((i == j ? 1 : 0) - 1.0 / N))
                                .minus(1)),
                squares("chebyquad", point(8, j -> (j + 1) / 9.0), 3.51687e-3, 8, DenseProblems::chebyquad));
    }

    private static Dual secondPenalty(int i, Dual[] x) {
        if (i == 0) {
            return x[0].minus(0.2);
        }
        if (i < N) {
            double y = StrictMath.exp((i + 1) / 10.0) + StrictMath.exp(i / 10.0);
            return x[i].times(0.1)
                    .exp()
                    .plus(x[i - 1].times(0.1).exp())
                    .minus(y)
                    .times(PENALTY);
        }
        return i < 2 * N - 1
                ? x[i - N + 1].times(0.1).exp().minus(StrictMath.exp(-0.1)).times(PENALTY)
                : sum(N, j -> x[j].square().times(N - j)).minus(1);
    }

    private static Dual variablyDimensioned(int i, Dual[] x) {
        if (i < N) {
            return x[i].minus(1);
        }
        Dual moment = sum(N, j -> x[j].minus(1).times(j + 1));
        return i == N ? moment : moment.square();
    }

    private static Dual almostLinear(int i, Dual[] x) {
        if (i < N - 1) {
            return sum(N, j -> x[j]).plus(x[i]).minus(N + 1);
        }
        Dual product = Dual.constant(1);
        for (Dual factor : x) {
            product = product.times(factor);
        }
        return product.minus(1);
    }

    private static double node(int j) {
        return (j + 1.0) / (N + 1);
    }

    private static Dual integralEquation(int i, Dual[] x) {
        Dual integral =
                sum(N, j -> x[j].plus(node(j) + 1).cube().times(node(Math.min(i, j)) * (1 - node(Math.max(i, j)))));
        return x[i].plus(node(0) / 2, integral);
    }

    private static Dual chebyquad(int i, Dual[] x) {
        int degree = i + 1;
        double integral = degree % 2 == 0 ? 1.0 / (1 - degree * degree) : 0;
        return sum(x.length, j -> chebyshev(degree, x[j].times(2).minus(1)))
                .times(1.0 / x.length)
                .minus(integral);
    }

    private static Dual chebyshev(int degree, Dual t) {
        Dual lower = Dual.constant(1);
        Dual current = t;
        for (int k = 1; k < degree; k++) {
            Dual higher = t.times(current).times(2).minus(lower);
            lower = current;
            current = higher;
        }
        return current;
    }
}
