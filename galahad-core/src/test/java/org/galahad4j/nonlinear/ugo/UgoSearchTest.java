package org.galahad4j.nonlinear.ugo;

import static org.galahad4j.testing.Checks.assertAtMost;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.junit.jupiter.api.Test;

/** The global minimum is found, as judged by a fine scan. */
class UgoSearchTest {
    private static UgoControl control(boolean secondDerivative) {
        UgoControl control = new UgoControl();
        control.aliveUnit = 0;
        control.secondDerivativeAvailable = secondDerivative;
        return control;
    }

    private static UgoResult assertSolves(Univariate problem, UgoControl control) {
        UgoResult result = problem.solve(control);
        double scanned = problem.scannedMinimum();
        assertEquals(Status.SUCCESS, result.status(), problem.name());
        assertEquals(problem.function().apply(result.x()).f(), result.values().f());
        assertAtMost(scanned + 1e-11 * (1 + Math.abs(scanned)), result.values().f(), "the minimum of " + problem);
        return result;
    }

    @Test
    void theTwentyFunctionsAreSolvedWithTheDefaults() {
        for (Univariate problem : Univariate.hansenJaumardLu()) {
            assertSolves(problem, control(true));
            assertSolves(problem, control(false));
        }
    }

    @Test
    void theTwentyFunctionsAreSolvedInEveryMode() {
        for (Univariate problem : Univariate.hansenJaumardLu()) {
            UgoControl control = control(false);
            control.maxit = 1000;
            control.globalLipschitzConstant = problem.curvatureBound();
            control.nextIntervalSelection = IntervalSelection.LOCAL_IMPROVEMENT;
            for (LipschitzEstimate estimate : LipschitzEstimate.values()) {
                control.lipschitzEstimateUsed = estimate;
                assertSolves(problem, control);
            }
        }
    }

    @Property(seed = "3", tries = 40)
    void randomWavesAreSolvedCheaply(@ForAll long seed, @ForAll boolean secondDerivative) {
        UgoResult result = assertSolves(Univariate.waves(new Random(seed)), control(secondDerivative));
        assertAtMost(45, result.inform().fEval, "the number of evaluations");
    }

    @Test
    void flatSteepAndPartlyUndefinedFunctionsAreSolved() {
        for (Univariate problem : List.of(
                Univariate.of("constant", -1, 2, x -> x.polynomial(1)),
                Univariate.of("linear", -1, 2, x -> x),
                Univariate.of("degenerate", -1, 2, x -> x.pow(8)),
                Univariate.of(
                        "plateau",
                        -1,
                        2,
                        x -> x.f() < 1 ? x.times(0) : x.plus(-1).pow(3)),
                Univariate.of("tails", -10, 10, Univariate::bell),
                Univariate.of(
                        "steep", -1, 2, x -> x.times(20).exp().plus(x.times(9).sin())),
                Univariate.of("ten equal minima", 0, 60, Jet::sin),
                Univariate.of("offset", -1, 2, x -> x.times(10).cos().times(x).plus(1e9)),
                Univariate.of("undefined on the left", -1, 2, x -> x.times(x.log())),
                Univariate.of("least at the edge of its domain", -1, 2, x -> x.pow(0.5)),
                Univariate.of("one point", 1, 1, Jet::sin))) {
            assertSolves(problem, control(true));
            assertSolves(problem, control(false));
        }
    }

    @Test
    void aNarrowWellIsFoundFromATrueConstantALowerBoundOrAGrid() {
        Univariate well = Univariate.of(
                "well",
                0,
                1,
                x -> x.plus(Univariate.bell(x.plus(-0.7).times(300)).times(-2)));
        List<UgoControl> controls = List.of(control(true), control(true), control(true));
        controls.get(0).lipschitzEstimateUsed = LipschitzEstimate.GIVEN;
        controls.get(0).globalLipschitzConstant = well.curvatureBound();
        controls.get(1).lipschitzLowerBound = well.curvatureBound();
        controls.get(2).initialPoints = 200;
        for (UgoControl control : controls) {
            control.maxit = 2000;
            assertSolves(well, control);
        }
    }

    @Property(seed = "4")
    void theEnvelopeOfATrueBoundLiesBelowTheFunction(@ForAll long seed) {
        Random random = new Random(seed);
        double left = random.nextDouble(-5, 5);
        double right = left + random.nextDouble(0.01, 8);
        // The second derivative of sin x + centre x^2 / 2 is within 1 of the centre.
        double centre = random.nextGaussian();
        Univariate problem = Univariate.of("", left, right, x -> x.sin().plus(x.polynomial(centre / 2, 0, 0)));
        Interval interval = new Interval(sample(problem, left), sample(problem, right));
        double bound = new Envelope(interval, centre, 1).lowest().value();
        assertAtMost(problem.scannedMinimum() + 1e-12, bound, "the bound");
        assertAtMost(interval.length() * interval.length() / 4, problem.scannedMinimum() - bound, "its slack");
    }

    private static Sample sample(Univariate problem, double x) {
        UgoValues values = problem.function().apply(x);
        return new Sample(x, values.f(), values.g(), values.h());
    }
}
