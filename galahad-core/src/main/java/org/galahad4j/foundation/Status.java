package org.galahad4j.foundation;

import java.util.Optional;

/** How a call ended, with GALAHAD's code for it. */
public enum Status implements Coded {
    SUCCESS(0, "success"),
    ALLOCATION_FAILED(-1, "out of memory"),
    RESTRICTION_VIOLATED(-3, "an argument breaks a restriction"),
    BAD_BOUNDS(-4, "the bounds are inconsistent"),
    PRIMAL_INFEASIBLE(-5, "the constraints cannot be satisfied"),
    DUAL_INFEASIBLE(-6, "the dual problem is infeasible"),
    UNBOUNDED(-7, "the objective is unbounded below"),
    ANALYSIS_FAILED(-9, "the analysis of a symmetric matrix failed"),
    FACTORIZATION_FAILED(-10, "a symmetric factorization failed"),
    SOLVE_FAILED(-11, "a symmetric system could not be solved"),
    UNSYMMETRIC_ANALYSIS_FAILED(-12, "the analysis of an unsymmetric matrix failed"),
    UNSYMMETRIC_FACTORIZATION_FAILED(-13, "an unsymmetric factorization failed"),
    UNSYMMETRIC_SOLVE_FAILED(-14, "an unsymmetric system could not be solved"),
    BAD_PRECONDITIONER(-15, "the preconditioner or norm is not positive definite"),
    ILL_CONDITIONED(-16, "ill-conditioning prevents further progress"),
    TINY_STEP(-17, "the step is too small to make progress"),
    ITERATION_LIMIT(-18, "the iteration limit was reached"),
    TIME_LIMIT(-19, "the time limit was reached"),
    WRONG_INERTIA(-20, "a matrix does not have the inertia that was expected"),
    FILE_ERROR(-21, "a file could not be opened"),
    IO_ERROR(-22, "a file could not be read or written"),
    UPPER_ENTRY(-23, "an entry lies in the strict upper triangle"),
    BAD_INPUT_STATUS(-25, "the status on entry is not valid"),
    UNKNOWN_SOLVER(-26, "the linear solver is unknown"),
    NOT_IMPLEMENTED(-27, "this combination of options is not offered"),
    SUBPROBLEM_FAILED(-28, "a quadratic subproblem could not be solved"),
    UNAVAILABLE_OPTION(-29, "the option is not available"),
    ON_BOUNDARY(-30, "the iteration stopped on the trust-region boundary"),
    CALL_ORDER(-31, "a call is out of order"),
    INTEGER_SPACE_LIMIT(-32, "the factors need more integers than allowed"),
    REAL_SPACE_LIMIT(-33, "the factors need more reals than allowed"),
    DENSE_ALGEBRA_FAILED(-38, "a dense decomposition failed"),
    BAD_PERMUTATION(-39, "the order is not a permutation"),
    BELOW_F_MIN(-44, "the objective fell below its given limit"),
    UNKNOWN_PRECONDITIONER(-45, "the preconditioner is unknown"),
    SCHUR_COMPLEMENT_FAILED(-46, "a Schur complement could not be formed"),
    BAD_SCALING(-49, "the scaling is not valid"),
    INTERNAL_ERROR(-50, "an internal error occurred"),
    UNKNOWN_NORM(-56, "the norm is unknown"),
    EVALUATION_FAILED(-78, "a function could not be evaluated"),
    MISSING_ARGUMENT(-79, "a needed argument is absent"),
    STOPPED_BY_USER(-82, "the user stopped the run"),
    EVALUATION_LIMIT(-84, "the evaluation limit was reached"),
    UNKNOWN_STORAGE(-90, "the storage scheme is unknown");

    private final int code;
    private final String meaning;

    Status(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    /** The status that has this code, if there is one. */
    public static Optional<Status> of(int code) {
        for (Status status : values()) {
            if (status.code == code) {
                return Optional.of(status);
            }
        }
        return Optional.empty();
    }

    @Override
    public int code() {
        return code;
    }

    /** The status in words. */
    public String meaning() {
        return meaning;
    }

    /** Whether this is {@link #SUCCESS}. */
    public boolean isSuccess() {
        return this == SUCCESS;
    }
}
