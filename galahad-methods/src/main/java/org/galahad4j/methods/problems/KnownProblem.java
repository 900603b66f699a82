package org.galahad4j.methods.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.galahad4j.methods.constrained.ConstrainedProblem;
import org.galahad4j.nonlinear.Problem;

/** A constrained problem with its usual start and its optimal value. */
public record KnownProblem(String name, ConstrainedProblem problem, List<Double> first, double optimum) {
    public double[] start() {
        return first.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Override
    public String toString() {
        return name;
    }

    /** Minimize x₁ + x₂ on the unit circle. */
    public static KnownProblem circle() {
        return of(
                "circle",
                List.of(1.0, -0.5),
                -Math.sqrt(2),
                1,
                List.of(x -> x[1].plus(x[2]), x -> squares(x).plus(-1)));
    }

    /** Problems from Hock and Schittkowski, "Test examples for nonlinear programming codes" (1981). */
    public static List<KnownProblem> hockSchittkowski() {
        return List.of(
                of(
                        "HS6",
                        List.of(-1.2, 1.0),
                        0,
                        1,
                        List.of(
                                x -> x[1].plus(-1).pow(2),
                                x -> x[2].minus(x[1].pow(2)).times(10))),
                of(
                        "HS7",
                        List.of(2.0, 2.0),
                        -Math.sqrt(3),
                        1,
                        List.of(
                                x -> x[1].pow(2).plus(1).log().minus(x[2]),
                                x -> x[1].pow(2)
                                        .plus(1)
                                        .pow(2)
                                        .plus(x[2].pow(2))
                                        .plus(-4))),
                of(
                        "HS10",
                        List.of(-10.0, 10.0),
                        -1,
                        0,
                        List.of(
                                x -> x[1].minus(x[2]),
                                x -> x[1].pow(2)
                                        .times(-3)
                                        .plus(x[1].times(x[2]).times(2))
                                        .minus(x[2].pow(2))
                                        .plus(1))),
                of(
                        "HS14",
                        List.of(2.0, 2.0),
                        9 - 2.875 * Math.sqrt(7),
                        1,
                        List.of(
                                x -> x[1].plus(-2).pow(2).plus(x[2].plus(-1).pow(2)),
                                x -> x[1].minus(x[2].times(2)).plus(1),
                                x -> x[1].pow(2).times(-0.25).minus(x[2].pow(2)).plus(1))),
                of(
                        "HS22",
                        List.of(2.0, 2.0),
                        1,
                        0,
                        List.of(
                                x -> x[1].plus(-2).pow(2).plus(x[2].plus(-1).pow(2)),
                                x -> x[1].plus(x[2]).times(-1).plus(2),
                                x -> x[2].minus(x[1].pow(2)))),
                of(
                        "HS28",
                        List.of(-4.0, 1.0, 1.0),
                        0,
                        1,
                        List.of(
                                x -> x[1].plus(x[2]).pow(2).plus(x[2].plus(x[3]).pow(2)),
                                x -> x[1].plus(x[2].times(2))
                                        .plus(x[3].times(3))
                                        .plus(-1))),
                of(
                        "HS29",
                        List.of(1.0, 1.0, 1.0),
                        -16 * Math.sqrt(2),
                        0,
                        List.of(
                                x -> product(x).times(-1),
                                x -> x[1].pow(2)
                                        .plus(x[2].pow(2).times(2))
                                        .plus(x[3].pow(2).times(4))
                                        .times(-1)
                                        .plus(48))),
                of(
                        "HS39",
                        List.of(2.0, 2.0, 2.0, 2.0),
                        -1,
                        2,
                        List.of(
                                x -> x[1].times(-1),
                                x -> x[2].minus(x[1].pow(3)).minus(x[3].pow(2)),
                                x -> x[1].pow(2).minus(x[2]).minus(x[4].pow(2)))),
                of(
                        "HS40",
                        List.of(0.8, 0.8, 0.8, 0.8),
                        -0.25,
                        3,
                        List.of(
                                x -> product(x).times(-1),
                                x -> x[1].pow(3).plus(x[2].pow(2)).plus(-1),
                                x -> x[1].pow(2).times(x[4]).minus(x[3]),
                                x -> x[4].pow(2).minus(x[2]))),
                hs71());
    }

    private static KnownProblem hs71() {
        List<Function<Jet[], Jet>> formulas = new ArrayList<>(List.of(
                x -> x[1].times(x[4]).times(x[1].plus(x[2]).plus(x[3])).plus(x[3]),
                x -> squares(x).plus(-40),
                x -> product(x).plus(-25)));
        IntStream.rangeClosed(1, 4).forEach(j -> {
            formulas.add(x -> x[j].plus(-1));
            formulas.add(x -> x[j].times(-1).plus(5));
        });
        return of("HS71", List.of(1.0, 5.0, 5.0, 1.0), 17.0140173, 1, formulas);
    }

    /** The formulas are the objective, the equalities and the inequalities. */
    public static KnownProblem of(
            String name, List<Double> start, double optimum, int equalities, List<Function<Jet[], Jet>> formulas) {
        List<Problem> all = formulas.stream()
                .map(formula -> Jet.problem(start.size(), formula))
                .toList();
        return new KnownProblem(
                name,
                new ConstrainedProblem(
                        all.getFirst(), all.subList(1, 1 + equalities), all.subList(1 + equalities, all.size())),
                start,
                optimum);
    }

    /** The sum of the squares of the unknowns. */
    public static Jet squares(Jet[] x) {
        return Arrays.stream(x, 1, x.length)
                .map(entry -> entry.pow(2))
                .reduce(Jet::plus)
                .orElseThrow();
    }

    private static Jet product(Jet[] x) {
        return Arrays.stream(x, 1, x.length).reduce(Jet::times).orElseThrow();
    }
}
