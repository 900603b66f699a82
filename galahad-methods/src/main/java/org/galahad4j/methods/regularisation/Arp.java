package org.galahad4j.methods.regularisation;

import java.util.List;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.nonlinear.MinimizerResult;
import org.galahad4j.nonlinear.Problem;

/**
 * Adaptive regularisation of any order p: each step nearly minimizes the Taylor polynomial of degree p plus weight
 * ‖s‖^(p + 1) / (p + 1). From p = 2 on the problem needs its Hessian, and the list {@code higher} holds the derivatives
 * of orders 3 to p.
 *
 * <p>The method is that of Birgin, Gardenghi, Martínez, Santos and Toint, "Worst-case evaluation complexity for
 * unconstrained nonlinear optimization using high-order regularized models" (2017).
 */
public final class Arp extends RegularisedMinimizer<ArpControl> {
    private Arp(ArpControl control) {
        super("ARp", control);
    }

    /** A solver with the default options. */
    public static Arp initialize() {
        return initialize(new ArpControl());
    }

    /** A solver that reads these options. */
    public static Arp initialize(ArpControl control) {
        return new Arp(control);
    }

    /** Minimizes one problem with the default options. */
    public static MinimizerResult<RegularisationInform> minimize(
            Problem problem, List<HigherDerivative> higher, double[] start) {
        return minimize(problem, higher, start, new ArpControl());
    }

    /** Minimizes one problem. */
    public static MinimizerResult<RegularisationInform> minimize(
            Problem problem, List<HigherDerivative> higher, double[] start, ArpControl control) {
        try (Arp solver = initialize(control)) {
            return solver.once(x -> solver.solve(problem, higher, x), start);
        }
    }

    /** Minimizes from {@code x}, which is overwritten with the last accepted point. */
    public Status solve(Problem problem, List<HigherDerivative> higher, double[] x) {
        return minimizeWith(() -> model(problem, Require.present("higher", higher), x.length), x);
    }

    private RegularisedModel model(Problem problem, List<HigherDerivative> higher, int n) {
        if (control.order == 1) {
            return new LinearModel(problem, StepNorm.L2, inform);
        }
        if (higher.size() < control.order - 2) {
            throw new InvalidInputException(
                    Status.MISSING_ARGUMENT,
                    "order is " + control.order + " but there is no derivative of order " + (higher.size() + 3));
        }
        List<HigherDerivative> used = higher.subList(0, control.order - 2);
        used.forEach(derivative -> Require.present("a higher derivative", derivative));
        return new TaylorModel(problem, List.copyOf(used), n, control, inform);
    }
}
