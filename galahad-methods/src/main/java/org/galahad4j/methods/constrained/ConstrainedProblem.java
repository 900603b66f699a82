package org.galahad4j.methods.constrained;

import java.util.List;
import java.util.stream.Stream;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.nonlinear.Problem;

/**
 * Minimize an objective where every equality is zero and no inequality is negative.
 *
 * @param objective the function to minimize
 * @param equalities the functions that must be zero
 * @param inequalities the functions that must be at least zero
 */
public record ConstrainedProblem(Problem objective, List<Problem> equalities, List<Problem> inequalities) {
    /** Copies the lists. */
    public ConstrainedProblem {
        Require.present("objective", objective);
        equalities = Evaluator.copyOf("equalities", equalities);
        inequalities = Evaluator.copyOf("inequalities", inequalities);
    }

    /** The equalities and then the inequalities, which is the order of the multipliers. */
    public List<Problem> constraints() {
        return Stream.concat(equalities.stream(), inequalities.stream()).toList();
    }
}
