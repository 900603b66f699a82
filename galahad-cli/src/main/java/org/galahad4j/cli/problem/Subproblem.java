package org.galahad4j.cli.problem;

import static org.galahad4j.kernel.Vectors.dot;
import static org.galahad4j.kernel.Vectors.norm;

import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.StorageScheme;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/**
 * Minimize f + c'x + x'Hx/2 under a restraint on the M-norm of x, perhaps subject to Ax = 0. A global minimizer has a
 * multiplier that makes (H + multiplier M) x + c vanish, and H + multiplier M semidefinite, where Ax = 0.
 */
public record Subproblem<R extends Restraint>(
        SymmetricMatrix h,
        double[] c,
        double f,
        R restraint,
        @Nullable SymmetricMatrix m,
        @Nullable GeneralMatrix a) implements Problem {
    @Override
    public String size() {
        return Algebra.size("H", h) + (a == null ? "" : ", " + Algebra.size("A", a));
    }

    @Override
    public Assessment assess(Answer answer) {
        SymmetricMatrix metric = m != null
                ? m
                : SymmetricPattern.of(StorageScheme.IDENTITY, c.length).withValues();
        double[] x = answer.x();
        double[] hx = Algebra.times(h, x);
        double[] mx = Algebra.times(metric, x);
        double[] gradient = Algebra.plus(hx, 1, c);
        double length = Math.sqrt(dot(x, mx));
        double multiplier = restraint.multiplier(length, -dot(x, gradient));
        double terms = Algebra.norm(h) * norm(x);

        NullSpace feasible = new NullSpace(c.length, a);
        double error = norm(feasible.project(Algebra.plus(gradient, multiplier, mx)));
        double objective = f + dot(c, x) + dot(x, hx) / 2 + restraint.penalty(length);
        Assessment assessment = new Assessment(objective, terms * norm(x) + Math.abs(f))
                .figure("multiplier", multiplier)
                .figure("norm of x", length)
                .check(Residual.ofSum("stationarity", error, norm(c) + norm(hx), terms, Residual.STATIONARY));
        restraint.check(length, assessment);
        if (a != null) {
            assessment.check(Residual.relative(
                    "infeasibility", norm(Algebra.times(a, x)), Algebra.norm(a) * norm(x), Residual.FEASIBLE));
        }
        // The multiplier is known only as well as the gradient, and in the hard case any less leaves H indefinite.
        double generous = multiplier + Residual.STATIONARY * Math.abs(multiplier);
        return assessment.check(feasible.negativeCurvature(h, generous, metric)).checkReportedObjective(answer);
    }
}
