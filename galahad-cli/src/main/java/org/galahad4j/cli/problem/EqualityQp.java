package org.galahad4j.cli.problem;

import static org.galahad4j.kernel.Vectors.dot;
import static org.galahad4j.kernel.Vectors.norm;

import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.SymmetricMatrix;

/** Minimize f + g'x + x'Hx/2 subject to Ax + c = 0. At a minimizer Hx + g = A'y, and H is semidefinite where Ax = 0. */
public record EqualityQp(SymmetricMatrix h, double[] g, double f, GeneralMatrix a, double[] c) implements Problem {
    @Override
    public String size() {
        return Algebra.size("H", h) + ", " + Algebra.size("A", a);
    }

    @Override
    public Assessment assess(Answer answer) {
        double[] x = answer.x();
        double[] hx = Algebra.times(h, x);
        double dual = norm(Algebra.plus(Algebra.plus(hx, 1, g), -1, Algebra.transposeTimes(a, answer.y())));
        double primal = norm(Algebra.plus(c, 1, Algebra.times(a, x)));
        double terms = Algebra.norm(h) * norm(x);
        return new Assessment(f + dot(g, x) + dot(x, hx) / 2, (terms + norm(g)) * norm(x) + Math.abs(f))
                .figure("norm of x", norm(x))
                .check(Residual.ofSum("stationarity", dual, norm(g) + norm(hx), terms, Residual.STATIONARY))
                .check(Residual.relative(
                        "infeasibility", primal, norm(c) + Algebra.norm(a) * norm(x), Residual.FEASIBLE))
                .check(new NullSpace(g.length, a).negativeCurvature(h, 0, h))
                .checkReportedObjective(answer);
    }
}
