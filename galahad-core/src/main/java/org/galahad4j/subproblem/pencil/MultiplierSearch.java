package org.galahad4j.subproblem.pencil;

import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.factorized.FactorizedControl;
import org.galahad4j.subproblem.secular.Regularisation;
import org.galahad4j.subproblem.secular.SecularEquation;
import org.jspecify.annotations.Nullable;

/**
 * One solve by the method of Gould, Robinson and Thorne, "On solving trust-region and other regularised subproblems in
 * optimization" (2010): a safeguarded search for the multiplier by high-order steps, with inverse iteration for the
 * hard case. Every way out has a small residual and a factorization or a bound that shows H + λM to be semidefinite.
 */
final class MultiplierSearch {
    /** Far more than halving the bracket would need. */
    private static final int MAX_TRIALS = 400;

    /** When the bracket closes without an answer, rounding is worse than estimated: by this factor each time. */
    private static final double SLACK_GROWTH = 8;

    /** Beyond this, fewer than half the digits would be left. */
    private static final double MAX_SLACK = 1e5;

    /** Allows for the rounding error in a computed distance to the pole, even with an ill-conditioned M. */
    private static final double GAP_ERROR = 0x1p-26;

    private final Goal goal;
    private final SecularEquation equation;
    private final FactorizedControl control;
    private final Workspace workspace;
    private final Pencil pencil;
    private final SpectrumBounds bounds;
    private final Bracket bracket;
    private final Journal journal;
    private final double[] c;
    private final double[] x;
    private final double scale;

    private double multiplier;
    private double norm;
    private double target;
    private double slack = 1;

    /** Multipliers that are closer than this are as good as each other. */
    private double resolution;

    MultiplierSearch(
            Goal goal, FactorizedControl control, Workspace workspace, Journal journal, double[] c, double[] x) {
        this.goal = goal;
        this.control = control;
        this.workspace = workspace;
        this.journal = journal;
        this.c = c;
        this.x = x;
        equation = goal.equation();
        pencil = workspace.pencil();
        bounds = new SpectrumBounds(pencil.parts());
        double gradientNorm =
                Vectors.norm(c) / Math.sqrt(pencil.parts().metric().diagonal(0));
        double size = bounds.size > 0 ? bounds.size : equation.stepForPole(gradientNorm, 0, 0);
        scale = size > 0 ? size : Math.sqrt(Double.MIN_NORMAL);
        bracket = new Bracket(bounds, equation.leastMultiplier(), scale, control);
        workspace.inverseIteration().restart(control.initializeApproxEigenvector);
    }

    Outcome solve() {
        if (equation.fixesMultiplier() || goal.preferNewton()) {
            multiplier = equation.fixesMultiplier() ? equation.leastMultiplier() : 0;
            if (bracket.admits(multiplier, 0) && formX()) {
                return outcome(multiplier, false);
            }
            if (equation.fixesMultiplier()) {
                throw new Failure(Status.UNBOUNDED, "H + weight M is not positive definite, and the power is 2");
            }
            bracket.raisePole(multiplier);
        }
        multiplier = bracket.first(firstEstimate());
        for (int trial = 0; trial < MAX_TRIALS && slack < MAX_SLACK; trial++) {
            if (!formX()) {
                multiplier = bracket.afterFailure(multiplier);
                continue;
            }
            Outcome outcome = finishOrAdvance();
            if (outcome != null) {
                return outcome;
            }
        }
        throw new Failure(Status.ILL_CONDITIONED, "rounding errors hide the multiplier, which is near " + multiplier);
    }

    private double firstEstimate() {
        if (control.useInitialMultiplier) {
            return control.initialMultiplier;
        }
        return Double.isNaN(pencil.factorized())
                ? new FirstGuess(equation, pencil, c).multiplier(bracket.safe())
                : pencil.factorized();
    }

    /** Sets x to x(λ), if H + λM is definite. */
    private boolean formX() {
        boolean definite = pencil.factorize(multiplier);
        if (definite) {
            Vectors.scale(-1, c, x);
            norm = pencil.solveRefined(x) ? pencil.parts().metric().norm(x) : Double.NaN;
            definite = Double.isFinite(norm);
        }
        journal.tried(bracket.lower(), multiplier, bracket.upper(), definite ? norm : Double.NaN);
        return definite;
    }

    /** Makes the most of a successful factorization. Returns null after choosing the next multiplier. */
    private @Nullable Outcome finishOrAdvance() {
        target = equation.targetNorm(multiplier);
        boolean tooLong = norm > target;
        boolean interior = !tooLong && multiplier == equation.leastMultiplier();
        if (interior || Math.abs(norm / target - 1) <= goal.accuracy()) {
            return outcome(multiplier, false);
        }
        bracket.recordDefinite(multiplier, tooLong);
        updateResolution();
        if (!tooLong && multiplier - equation.leastMultiplier() <= resolution) {
            // H is singular and semidefinite, and x(λ) is as near to its shortest minimizer as rounding allows.
            return outcome(equation instanceof Regularisation term ? term.multiplierAt(norm) : 0, false);
        }
        PadeModel model = norm == 0 ? null : expandModel();
        if (model != null && canFinish(model) && model.isAccurate(goal.accuracy())) {
            model.formX(x);
            return outcome(model.root(), model.gap() + model.step() <= resolution && isIndefinite());
        }
        double root = model == null ? Double.NEGATIVE_INFINITY : model.root();
        if (tooLong) {
            advance(root, resolution / 2);
            return null;
        }
        return approachFromAbove(root);
    }

    private void updateResolution() {
        double curvature = norm < target ? Math.abs(Vectors.dot(c, x) / target / target) : 0;
        double size = Math.max(Math.abs(multiplier), Double.isFinite(curvature) ? curvature : 0);
        InverseIteration inverse = workspace.inverseIteration();
        double noise = inverse.hasStarted() ? bounds.noise(multiplier, inverse.eigenvector()) : 0;
        double floor = SpectrumBounds.ROUNDING * Math.max(size, SpectrumBounds.ROUNDING * scale);
        resolution = slack * Math.max(control.stopHard * size, Math.max(noise, floor));
    }

    /** Raises the order until the model gives the answer, or else a root that more steps would hardly move. */
    private @Nullable PadeModel expandModel() {
        InverseLanczos lanczos = workspace.lanczos();
        lanczos.start(x, norm);
        PadeModel model = null;
        while (lanczos.step() && lanczos.projection.values()[lanczos.projection.extreme(1)] > 0) {
            model = new PadeModel(lanczos, equation, multiplier, norm);
            raisePole(model.gap());
            boolean enough =
                    canFinish(model) ? model.isAccurate(goal.accuracy()) : lanczos.steps() > 1 && model.hasSettled();
            if (enough || control.taylorMaxDegree < 3) {
                break;
            }
        }
        return model;
    }

    /** A root below every multiplier that is known to be safe might lie beyond a pole that c does not reveal. */
    private boolean canFinish(PadeModel model) {
        boolean negligibleStep = model.step() <= 0 && -model.step() <= resolution;
        return negligibleStep || (model.root() >= bracket.safe() && model.isWithinReach());
    }

    /** x is too short, so this may be the hard case. */
    private @Nullable Outcome approachFromAbove(double root) {
        int rounds = inverseRounds(root);
        InverseIteration inverse = workspace.inverseIteration();
        if (rounds == 0 || !inverse.improve(rounds, resolution)) {
            double from = Math.max(root, bracket.lower());
            advance(root, Bracket.BLIND_SHARE * Math.min(multiplier - from, scale));
            return null;
        }
        updateResolution();
        raisePole(inverse.gap());
        if (inverse.residual() <= resolution && multiplier - equation.leastMultiplier() > resolution) {
            inverse.extend(x, norm, target);
            return outcome(bounds.size == 0 ? 0 : multiplier, true);
        }
        double pole = multiplier - inverse.gap();
        double clearance = Math.min(Math.max(inverse.doubt(), resolution / 2), inverse.gap() / 2);
        boolean mayBeInterior = root <= equation.leastMultiplier() && pole < equation.leastMultiplier();
        double estimate = mayBeInterior ? root : Math.max(root, pole + clearance);
        double contradiction = mayBeInterior ? 0 : Math.max(estimate, bracket.lower()) - pole;
        advance(estimate, Math.max(clearance, contradiction));
        return null;
    }

    private int inverseRounds(double root) {
        double from = Math.max(root, bracket.lower());
        double width = (multiplier - from) / Math.max(Math.abs(multiplier), Math.abs(from));
        if (width <= control.startInvitmaxTol || !bracket.admits(root, resolution) || Double.isNaN(width)) {
            return Math.max(1, control.inverseItmax);
        }
        return width <= control.startInvitTol ? 1 : 0;
    }

    private void raisePole(double gap) {
        bracket.raisePole(multiplier - gap * (1 + GAP_ERROR));
    }

    private void advance(double estimate, double step) {
        if (bracket.upper() - bracket.lower() <= resolution / 2) {
            slack *= SLACK_GROWTH;
            multiplier = bracket.upper();
        } else {
            multiplier = bracket.next(estimate, Math.max(step, resolution / 2));
        }
    }

    private boolean isIndefinite() {
        return bracket.pole() > equation.leastMultiplier();
    }

    private Outcome outcome(double found, boolean hardCase) {
        return new Outcome(found, Math.min(bracket.pole(), found), hardCase);
    }

    /** After a failure: leaves in x the last x(λ), shortened if it was too long, or else zero. */
    Outcome abandon() {
        double shrink = Double.isFinite(norm) ? Math.min(1, target / norm) : 0;
        for (int i = 0; i < x.length; i++) {
            x[i] = shrink > 0 ? shrink * x[i] : 0;
        }
        return outcome(multiplier, false);
    }
}
