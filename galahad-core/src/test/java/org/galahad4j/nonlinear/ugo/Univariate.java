package org.galahad4j.nonlinear.ugo;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A test problem, whose minimum and largest curvature are found by a fine scan. */
record Univariate(String name, double lower, double upper, DoubleFunction<UgoValues> function) {
    private static final int SCAN_POINTS = 20_000;

    static Univariate of(String name, double lower, double upper, UnaryOperator<Jet> formula) {
        return new Univariate(name, lower, upper, Jet.function(formula));
    }

    /** The twenty functions of Hansen, Jaumard and Lu, Mathematical Programming 55 (1992), to be minimized. */
    static List<Univariate> hansenJaumardLu() {
        return List.of(
                of("1", -1.5, 11, x -> x.polynomial(1.0 / 6, -2.08, 0.4875, 7.1, -3.95, -1, 0.1)),
                of("2", 2.7, 7.5, x -> x.sin().plus(x.times(10.0 / 3).sin())),
                of("3", -10, 10, x -> shubert(x, Jet::sin)),
                of(
                        "4",
                        1.9,
                        3.9,
                        x -> x.polynomial(-16, 24, -5).times(x.times(-1).exp())),
                of("5", 0, 1.2, x -> x.polynomial(3, -1.4).times(x.times(18).sin())),
                of("6", -10, 10, x -> x.plus(x.sin()).times(bell(x)).times(-1)),
                of(
                        "7",
                        2.7,
                        7.5,
                        x -> x.sin().plus(x.times(10.0 / 3).sin()).plus(x.log()).plus(x.polynomial(-0.84, 3))),
                of("8", -10, 10, x -> shubert(x, Jet::cos)),
                of("9", 3.1, 20.4, x -> x.sin().plus(x.times(2.0 / 3).sin())),
                of("10", 0, 10, x -> x.times(x.sin()).times(-1)),
                of("11", -1.57, 6.28, x -> x.cos().times(2).plus(x.times(2).cos())),
                of("12", 0, 6.28, x -> x.sin().pow(3).plus(x.cos().pow(3))),
                of(
                        "13",
                        0.001,
                        0.99,
                        x -> x.pow(2.0 / 3)
                                .plus(x.polynomial(-1, 0, 1).pow(1.0 / 3))
                                .times(-1)),
                of(
                        "14",
                        0,
                        4,
                        x -> x.times(-1).exp().times(x.times(-2 * Math.PI).sin())),
                of(
                        "15",
                        -5,
                        5,
                        x -> x.polynomial(1, -5, 6).times(x.polynomial(1, 0, 1).pow(-1))),
                of(
                        "16",
                        -3,
                        3,
                        x -> x.plus(-3)
                                .pow(2)
                                .times(2)
                                .plus(x.polynomial(0.5, 0, 0).exp())),
                of("17", -4, 4, x -> x.polynomial(1, 0, -15, 0, 27, 0, 250)),
                of(
                        "18",
                        0,
                        6,
                        x -> x.f() <= 3 ? x.plus(-2).pow(2) : x.plus(-2).log().polynomial(2, 1)),
                of("19", 0, 6.5, x -> x.polynomial(-1, -1).plus(x.times(3).sin())),
                of("20", -10, 10, x -> x.sin().plus(x.times(-1)).times(bell(x))));
    }

    static Jet bell(Jet x) {
        return x.polynomial(-1, 0, 0).exp();
    }

    private static Jet shubert(Jet x, UnaryOperator<Jet> wave) {
        Jet sum = x.times(0);
        for (int k = 1; k <= 5; k++) {
            sum = sum.plus(wave.apply(x.polynomial(k + 1, k)).times(-k));
        }
        return sum;
    }

    /** A sum of six random waves, of up to ten periods each. */
    static Univariate waves(Random random) {
        double[][] terms = Stream.generate(
                        () -> new double[] {random.nextGaussian(), random.nextDouble(0.5, 8), random.nextDouble(6)})
                .limit(6)
                .toArray(double[][]::new);
        return of(
                "waves",
                -3,
                5,
                x -> Stream.of(terms)
                        .map(term -> x.polynomial(term[1], term[2]).sin().times(term[0]))
                        .reduce(x.times(0), Jet::plus));
    }

    private Stream<UgoValues> scan() {
        return Stream.iterate(0, i -> i <= SCAN_POINTS, i -> i + 1)
                .map(i -> function.apply(lower + (upper - lower) * i / SCAN_POINTS));
    }

    /** No lower than the true minimum, and very close to it. */
    double scannedMinimum() {
        return scan().mapToDouble(UgoValues::f).filter(Double::isFinite).min().orElseThrow();
    }

    double curvatureBound() {
        return 1.01 * scan().mapToDouble(values -> Math.abs(values.h())).max().orElseThrow();
    }

    UgoResult solve(UgoControl control) {
        return Ugo.solve(lower, upper, function, control);
    }

    @Override
    public String toString() {
        return name;
    }
}
