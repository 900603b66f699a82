package org.galahad4j.methods.constrained;

import java.util.Arrays;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Step;
import org.galahad4j.subproblem.rqs.Rqs;

/**
 * Lowers g's + s'Hs / 2 + (σ/3)‖s‖³ over the feasible steps. The global minimizer serves if it is feasible. If not, the
 * spectral projected gradient method runs until the model's criticality is small beside the function's.
 */
final class CubicSubproblem {
    /** The model's criticality must fall to the lesser of this and ‖s‖, times the function's. */
    private static final double STOP_SHARE = 0.01;

    /** Beyond this many projected steps, a new model is the better use of time. */
    private static final int MOST_STEPS = 1000;

    /** A projected step must improve on the worst of this many; the stopping test, which is dear, runs as rarely. */
    private static final int MEMORY = 10;

    private static final double ARMIJO = 1e-4;

    /** A step with the model's value and gradient there. */
    private record Sample(double[] s, double value, double[] gradient) {}

    private final SymmetricMatrix hessian;
    private final ConvexSet set;
    private final Rqs rqs = Rqs.initialize();

    CubicSubproblem(SymmetricMatrix hessian, ConvexSet set) {
        this.hessian = hessian;
        this.set = set;
    }

    void solve(Point from, double weight, Step step) {
        Sample best = sample(from, weight, new double[step.s.length]);
        boolean solved = false;
        if (rqs.solveProblem(3, weight, 0, from.gradient, hessian, step.s).isSuccess()) {
            Sample global = sample(from, weight, Projections.feasibleStep(set, from.x, step.s));
            if (global.value < 0) {
                best = global;
                solved = Arrays.equals(global.s, step.s);
            }
        }
        best = solved ? best : descend(from, weight, best);
        Vectors.copy(best.s, step.s);
        step.norm = Vectors.norm(step.s);
        step.decrease = -best.value;
    }

    private Sample descend(Point from, double weight, Sample start) {
        double criticality = Projections.criticality(set, from.x, from.gradient);
        double[] recent = new double[MEMORY];
        Arrays.fill(recent, start.value);
        double[] move = new double[from.x.length];
        double time =
                1 / (Vectors.maxNorm(hessian.absoluteRowSums()) + Math.sqrt(weight * Vectors.norm(from.gradient)));
        Sample here = start;
        Sample best = start;
        int taken = 0;
        for (int k = 0; k < MOST_STEPS; k++) {
            Vectors.combine(1, here.s, -time, here.gradient, move);
            Sample next = sample(from, weight, Projections.feasibleStep(set, from.x, move));
            Vectors.combine(1, next.s, -1, here.s, move);
            double slope = Vectors.dot(here.gradient, move);
            if (slope >= 0) {
                break;
            }
            if (!(next.value <= Arrays.stream(recent).max().orElseThrow() + ARMIJO * slope)) {
                time /= 4;
                continue;
            }
            double curvature = Vectors.dot(next.gradient, move) - slope;
            time = curvature > 0 ? Vectors.dot(move, move) / curvature : 4 * time;
            here = next;
            recent[taken++ % MEMORY] = here.value;
            best = here.value <= best.value ? here : best;
            if (taken % MEMORY == 0 && isAccurate(from, best, criticality)) {
                break;
            }
        }
        return best;
    }

    private boolean isAccurate(Point from, Sample sample, double criticality) {
        double[] end = from.x.clone();
        Vectors.addScaled(1, sample.s, end);
        return Projections.criticality(set, end, sample.gradient)
                <= Math.min(STOP_SHARE, Vectors.norm(sample.s)) * criticality;
    }

    private Sample sample(Point from, double weight, double[] s) {
        double norm = Vectors.norm(s);
        double[] gradient = new double[s.length];
        hessian.multiply(s, gradient);
        double value = Vectors.dot(from.gradient, s) + Vectors.dot(gradient, s) / 2 + weight * norm * norm * norm / 3;
        Vectors.addScaled(1, from.gradient, gradient);
        Vectors.addScaled(weight * norm, s, gradient);
        return new Sample(s, value, gradient);
    }
}
