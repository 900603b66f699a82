package org.galahad4j.precondition.psls;

/** One way to make P. It is built on a matrix whose pattern stays and whose values change between factorizations. */
interface Method {
    /** Makes P from the matrix's present values. */
    void factorize();

    /** Overwrites x with the inverse of P times x. */
    void solve(double[] x);

    /** Overwrites x with P x. */
    void multiply(double[] x);
}
