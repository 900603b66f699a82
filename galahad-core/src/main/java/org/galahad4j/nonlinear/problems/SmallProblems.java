package org.galahad4j.nonlinear.problems;

import static org.galahad4j.nonlinear.problems.Terms.sum;

import java.util.List;
import org.galahad4j.nonlinear.problems.Terms.Formula;

/**
 * The sums of squares of fixed size from Moré, Garbow and Hillstrom, "Testing unconstrained optimization software",
 * ACM TOMS 7 (1981). Residuals and unknowns are numbered from 0 here, and from 1 there.
 */
final class SmallProblems {
    private SmallProblems() {}

    static List<StandardProblem> all() {
        return List.of(
                squares(
                        "rosenbrock",
                        at(-1.2, 1),
                        0,
                        2,
                        (i, x) -> i == 0 ? x[1].minus(x[0].square()).times(10) : x[0].minus(1)),
                squares(
                        "freudenstein-roth",
                        at(0.5, -2),
                        0,
                        2,
                        (i, x) -> i == 0
                                ? x[0].minus(13)
                                        .plus(5, x[1].square())
                                        .minus(x[1].cube())
                                        .plus(-2, x[1])
                                : x[0].minus(29)
                                        .plus(x[1].square())
                                        .plus(x[1].cube())
                                        .plus(-14, x[1])),
                squares(
                        "powell-badly-scaled",
                        at(0, 1),
                        0,
                        2,
                        (i, x) -> i == 0
                                ? x[0].times(x[1]).times(1e4).minus(1)
                                : decay(1, x[0]).plus(decay(1, x[1])).minus(1.0001)),
                squares(
                        "brown-badly-scaled",
                        at(1, 1),
                        0,
                        3,
                        (i, x) -> i == 0
                                ? x[0].minus(1e6)
                                : i == 1 ? x[1].minus(2e-6) : x[0].times(x[1]).minus(2)),
                fit(
                        "beale",
                        at(1, 1),
                        0,
                        at(1.5, 2.25, 2.625),
                        (i, x) -> x[0].minus(x[0].times(i == 0 ? x[1] : i == 1 ? x[1].square() : x[1].cube()))),
                squares(
                        "jennrich-sampson",
                        at(0.3, 0.4),
                        124.362,
                        10,
                        (i, x) -> x[0].times(i + 1)
                                .exp()
                                .plus(x[1].times(i + 1).exp())
                                .minus(2 * i + 4)),
                squares("helical-valley", at(-1, 0, 0), 0, 3, SmallProblems::helicalValley),
                bard(),
                gaussian(),
                meyer(),
                squares("gulf", at(5, 2.5, 0.15), 0, 99, SmallProblems::gulf),
                squares("box-3d", at(0, 10, 20), 0, 10, SmallProblems::box),
                squares("wood", at(-3, -1, -3, -1), 0, 6, SmallProblems::wood),
                kowalikOsborne(),
                squares("brown-dennis", at(25, 5, -5, -1), 85822.2, 20, SmallProblems::brownDennis),
                osborne(),
                squares("biggs-exp6", at(1, 2, 1, 1, 1, 1), 0, 13, SmallProblems::biggs),
                squares("watson", new double[6], 2.28767e-3, 31, SmallProblems::watson));
    }

    private static double[] at(double... numbers) {
        return numbers;
    }

    static StandardProblem squares(String name, double[] start, double optimum, int count, Formula residual) {
        return new StandardProblem(
                name, start, optimum, Terms.dense(count, start.length, residual).squared());
    }

    private static StandardProblem fit(String name, double[] start, double optimum, double[] data, Formula model) {
        return squares(
                name, start, optimum, data.length, (i, x) -> model.at(i, x).minus(data[i]));
    }

    private static Dual decay(double time, Dual rate) {
        return rate.times(-time).exp();
    }

    private static Dual helicalValley(int i, Dual[] x) {
        Dual turns = x[1].over(x[0]).atan().times(0.5 / Math.PI).plus(x[0].v() < 0 ? 0.5 : 0);
        return switch (i) {
            case 0 -> x[2].plus(-10, turns).times(10);
            case 1 -> x[0].square().plus(x[1].square()).sqrt().minus(1).times(10);
            default -> x[2];
        };
    }

    private static StandardProblem bard() {
        double[] data = {0.14, 0.18, 0.22, 0.25, 0.29, 0.32, 0.35, 0.39, 0.37, 0.58, 0.73, 0.96, 1.34, 2.10, 4.39};
        return fit(
                "bard",
                at(1, 1, 1),
                8.21487e-3,
                data,
                (i, x) -> x[0].plus(Dual.constant(i + 1).over(x[1].times(15 - i).plus(Math.min(i + 1, 15 - i), x[2]))));
    }

    private static StandardProblem gaussian() {
        double[] data = {
            9e-4, 0.0044, 0.0175, 0.054, 0.1295, 0.242, 0.3521, 0.3989, 0.3521, 0.242, 0.1295, 0.054, 0.0175, 0.0044,
            9e-4
        };
        return fit(
                "gaussian",
                at(0.4, 1, 0),
                1.12793e-8,
                data,
                (i, x) -> x[0].times(
                        decay(0.5, x[1].times(x[2].minus((7 - i) / 2.0).square()))));
    }

    private static StandardProblem meyer() {
        double[] data = {
            34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872
        };
        return fit(
                "meyer",
                at(0.02, 4000, 250),
                87.9458,
                data,
                (i, x) -> x[0].times(x[1].over(x[2].plus(50 + 5 * i)).exp()));
    }

    private static Dual gulf(int i, Dual[] x) {
        double t = (i + 1) / 100.0;
        double y = 25 + StrictMath.pow(-50 * StrictMath.log(t), 2.0 / 3);
        return decay(1, x[1].minus(y).abs().log().times(x[2]).exp().over(x[0])).minus(t);
    }

    private static Dual box(int i, Dual[] x) {
        double t = (i + 1) / 10.0;
        return decay(t, x[0]).minus(decay(t, x[1])).plus(StrictMath.exp(-10 * t) - StrictMath.exp(-t), x[2]);
    }

    private static Dual wood(int i, Dual[] x) {
        return switch (i) {
            case 0 -> x[1].minus(x[0].square()).times(10);
            case 1 -> x[0].minus(1);
            case 2 -> x[3].minus(x[2].square()).times(Math.sqrt(90));
            case 3 -> x[2].minus(1);
            case 4 -> x[1].plus(x[3]).minus(2).times(Math.sqrt(10));
            default -> x[1].minus(x[3]).times(Math.sqrt(0.1));
        };
    }

    private static StandardProblem kowalikOsborne() {
        double[] data = {0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246};
        double[] u = {4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625};
        return fit(
                "kowalik-osborne",
                at(0.25, 0.39, 0.415, 0.39),
                3.07505e-4,
                data,
                (i, x) -> x[0].times(x[1].plus(u[i]).times(u[i]))
                        .over(x[2].plus(u[i]).times(u[i]).plus(x[3])));
    }

    private static Dual brownDennis(int i, Dual[] x) {
        double t = (i + 1) / 5.0;
        Dual first = x[0].plus(t, x[1]).minus(StrictMath.exp(t));
        Dual second = x[2].plus(StrictMath.sin(t), x[3]).minus(StrictMath.cos(t));
        return first.square().plus(second.square());
    }

    private static StandardProblem osborne() {
        double[] data = {
            0.844, 0.908, 0.932, 0.936, 0.925, 0.908, 0.881, 0.85, 0.818, 0.784, 0.751, 0.718, 0.685, 0.658, 0.628,
            0.603, 0.58, 0.558, 0.538, 0.522, 0.506, 0.49, 0.478, 0.467, 0.457, 0.448, 0.438, 0.431, 0.424, 0.42, 0.414,
            0.411, 0.406
        };
        return fit(
                "osborne-1",
                at(0.5, 1.5, -1, 0.01, 0.02),
                5.46489e-5,
                data,
                (i, x) -> x[0].plus(x[1].times(decay(10 * i, x[3]))).plus(x[2].times(decay(10 * i, x[4]))));
    }

    private static Dual biggs(int i, Dual[] x) {
        double t = (i + 1) / 10.0;
        double y = StrictMath.exp(-t) - 5 * StrictMath.exp(-10 * t) + 3 * StrictMath.exp(-4 * t);
        return x[2].times(decay(t, x[0]))
                .minus(x[3].times(decay(t, x[1])))
                .plus(x[5].times(decay(t, x[4])))
                .minus(y);
    }

    private static Dual watson(int i, Dual[] x) {
        if (i >= 29) {
            return i == 29 ? x[0] : x[1].minus(x[0].square()).minus(1);
        }
        double t = (i + 1) / 29.0;
        Dual polynomial = sum(x.length, j -> x[j].times(StrictMath.pow(t, j)));
        Dual slope = sum(x.length, j -> x[j].times(j * StrictMath.pow(t, j - 1)));
        return slope.minus(polynomial.square()).minus(1);
    }
}
