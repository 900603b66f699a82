package org.galahad4j.subproblem.extended.process;

import org.galahad4j.foundation.support.Log;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.subproblem.secular.SecularEquation;

/**
 * What is known about one H, S and c, and serves every radius or weight: the basis, the shift whose factors extend it,
 * and the multipliers for which H + λS is proven positive semidefinite.
 */
final class Space {
    final Operators operators;
    final double[] c;
    final Subspace basis;

    private final Log log;
    private double leastDefiniteShift = Double.POSITIVE_INFINITY;
    private boolean coversLeftmost;
    private boolean metIndefinite;

    Space(Operators operators, Log log) {
        this.operators = operators;
        this.log = log;
        c = new double[operators.order()];
        basis = new Subspace(operators, c);
    }

    /** Starts on new values, with the one factorization that most problems need. */
    void start(double[] gradient, SecularEquation equation) {
        Vectors.copy(gradient, c);
        clearBasis();
        leastDefiniteShift = Double.POSITIVE_INFINITY;
        metIndefinite = false;
        shiftTo(Probe.shift(operators, c, equation), equation, !equation.fixesMultiplier());
    }

    void clearBasis() {
        basis.clear();
        coversLeftmost = false;
    }

    /** Whether a multiplier of the projected problem is known to make H + λS positive semidefinite. */
    boolean certifies(double multiplier) {
        return coversLeftmost || multiplier >= leastDefiniteShift;
    }

    /** Whether a factorization has shown that H is not positive definite. */
    boolean isIndefinite() {
        return metIndefinite;
    }

    /** Factorizes at this shift. If that fails, the basis gets the leftmost eigenvector and the factors its shift. */
    void shiftTo(double shift, SecularEquation equation) {
        shiftTo(shift, equation, false);
    }

    private void shiftTo(double shift, SecularEquation equation, boolean mayStopShort) {
        if (operators.factorize(shift)) {
            recordDefinite(shift);
            return;
        }
        log.print(2, "H + %.6e S is not positive definite", shift);
        metIndefinite = true;
        LeftmostSearch search = new LeftmostSearch(operators, shift);
        coversLeftmost = search.run(definite -> {
            recordDefinite(definite);
            return mayStopShort && isBelowMultiplier(definite, equation);
        });
        if (coversLeftmost && search.isIndefiniteAt(equation.leastMultiplier())) {
            log.print(2, "the leftmost eigenvector joins the basis");
            Vectors.copy(search.vector(), basis.candidate());
            basis.accept(true);
        }
    }

    private void recordDefinite(double shift) {
        log.print(2, "H + %.6e S is positive definite", shift);
        leastDefiniteShift = Math.min(leastDefiniteShift, shift);
    }

    /** A step that is too long shows that the multiplier is larger, so that no eigenvector is needed. */
    private boolean isBelowMultiplier(double shift, SecularEquation equation) {
        double[] step = basis.candidate();
        Vectors.copy(c, step);
        operators.solveShifted(step);
        return operators.norm(step) > equation.targetNorm(shift);
    }
}
