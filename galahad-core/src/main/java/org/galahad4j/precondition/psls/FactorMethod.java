package org.galahad4j.precondition.psls;

import java.util.function.Supplier;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.precondition.support.TriangularFactor;
import org.jspecify.annotations.Nullable;

/** A preconditioner that is held as L D L'. */
final class FactorMethod implements Method {
    private final int givenEntries;
    private final PslsInform inform;
    private final Supplier<TriangularFactor> factorization;
    private @Nullable TriangularFactor factor;

    FactorMethod(SymmetricMatrix a, PslsInform inform, Supplier<TriangularFactor> factorization) {
        givenEntries = a.pattern().entries();
        this.inform = inform;
        this.factorization = factorization;
    }

    @Override
    public void factorize() {
        factor = factorization.get();
        if (!Double.isFinite(Vectors.maxNorm(factor.pivots()))) {
            throw new Failure(Status.FACTORIZATION_FAILED, "a pivot overflowed");
        }
        inform.factorizationReal = factor.entries();
        inform.factorizationInteger = factor.entries() + 1;
        inform.fillInRatio = givenEntries == 0 ? 1 : (double) factor.entries() / givenEntries;
    }

    @Override
    public void solve(double[] x) {
        Require.after("form", factor).solve(x);
    }

    @Override
    public void multiply(double[] x) {
        Require.after("form", factor).multiply(x);
    }
}
