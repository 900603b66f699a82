package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.Hessian;
import org.galahad4j.nonlinear.Problem;

/** Evaluates the matrices of a problem. A matrix keeps its values if the new ones are not finite. */
final class Derivatives {
    final SymmetricPattern pattern;
    private final Hessian hessian;
    private final double[] given;
    private final RegularisationInform inform;

    Derivatives(Problem problem, int n, RegularisationInform inform) {
        hessian = problem.hessian()
                .orElseThrow(() -> new InvalidInputException(Status.MISSING_ARGUMENT, "the problem has no Hessian"));
        pattern = ofOrder(problem.hessianPattern().orElseThrow(), n);
        given = new double[pattern.valueCount()];
        this.inform = inform;
    }

    static SymmetricPattern ofOrder(SymmetricPattern pattern, int n) {
        if (pattern.order() != n) {
            throw new InvalidInputException("x has " + n + " entries but the Hessian has order " + pattern.order());
        }
        return pattern;
    }

    boolean hessian(double[] x, SymmetricMatrix result) {
        inform.hEval++;
        hessian.evaluate(x, given);
        return store(result);
    }

    boolean higher(HigherDerivative derivative, double[] x, double[] direction, SymmetricMatrix result) {
        inform.higherEval++;
        derivative.evaluate(x, direction, given);
        return store(result);
    }

    private boolean store(SymmetricMatrix result) {
        boolean finite = RegularisedModel.isFinite(given);
        if (finite) {
            result.setValues("a derivative", given);
        }
        return finite;
    }
}
