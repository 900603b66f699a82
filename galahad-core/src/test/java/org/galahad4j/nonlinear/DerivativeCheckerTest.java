package org.galahad4j.nonlinear;

import static org.galahad4j.testing.Checks.assertContains;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.problems.StandardProblem;
import org.galahad4j.nonlinear.problems.StandardProblems;
import org.junit.jupiter.api.Test;

class DerivativeCheckerTest {
    private static final Problem RIGHT = Minimizers.manualExample();
    private static final double[] X = {0.3, -1.1, 2.4};

    @Test
    void rightDerivativesPass() {
        assertEquals(List.of(), DerivativeChecker.check(RIGHT, X));
        assertEquals(List.of(), DerivativeChecker.check(RIGHT, new double[] {Math.PI, Math.PI + 4, -Math.PI - 4}));
    }

    @Test
    void aWrongGradientEntryIsNamed() {
        Problem wrong = Problem.of(RIGHT.objective(), (x, g) -> {
            RIGHT.gradient().evaluate(x, g);
            g[1] *= 1.001;
        });
        assertEquals(List.of("gradient[1] is 2.60260 but differences give 2.60000"), DerivativeChecker.check(wrong, X));
    }

    @Test
    void aTransposedPackedHessianIsRecognised() {
        StandardProblem wood = StandardProblems.named("wood");
        double[] x = {1.1, 0.7, -0.4, 2};
        List<String> findings =
                DerivativeChecker.check(wood.problem().withHessian(SymmetricPattern.dense(4), wood::hessian), x);
        assertContains("transposed", findings.getFirst());
    }

    @Test
    void anEntryMissingFromThePatternIsNamed() {
        Problem wrong = RIGHT.withHessian(
                SymmetricPattern.diagonal(3),
                (x, h) -> System.arraycopy(new double[] {2 - Math.cos(x[0]), 2, 4}, 0, h, 0, 3));
        assertContains(
                "entry (2, 0) is 0.00000 but differences give 2.00000",
                DerivativeChecker.check(wrong, X).getFirst());
    }

    @Test
    void aLargeProblemIsCheckedAlongDirections() {
        StandardProblem large = StandardProblems.chainedRosenbrock(1000);
        Problem wrong = large.problem().withHessianProduct((x, v, u) -> {
            large.hessianProduct(x, v, u);
            u[617] += v[617];
        });
        assertContains(
                "Hessian product row 617",
                DerivativeChecker.check(wrong, large.start()).getFirst());
    }

    @Test
    void aPointAtTheEdgeOfTheDomainIsRefused() {
        Problem edge = Problem.of(x -> Math.pow(x[0], 1.5), (x, g) -> g[0] = 1.5 * Math.sqrt(x[0]));
        assertRefused("both sides", () -> DerivativeChecker.check(edge, new double[1]));
        assertEquals(List.of(), DerivativeChecker.check(edge, new double[] {1e-5}));
    }
}
