package org.galahad4j.precondition.psls;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.linear.sls.PivotControl;
import org.galahad4j.matrix.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * P = A by the fast factorization of SLS if A is safely positive definite, and otherwise a modified A. Each of the two
 * is analysed when it is first needed.
 */
final class DefiniteFirst implements Method {
    private final SymmetricMatrix a;
    private final PslsControl control;
    private final PslsInform inform;
    private final Supplier<Method> analyseModified;
    private final double[] work;
    private @Nullable SlsFactors plain;
    private @Nullable Method modified;
    private boolean definite;

    DefiniteFirst(SymmetricMatrix a, PslsControl control, PslsInform inform, Supplier<Method> analyseModified) {
        this.a = a;
        this.control = control;
        this.inform = inform;
        this.analyseModified = analyseModified;
        work = new double[a.order()];
    }

    @Override
    public void factorize() {
        definite = IntStream.range(0, a.order()).allMatch(j -> a.diagonal(j) > 0)
                && plain().factorize(PivotControl.DEFINITE)
                && areSafe(plain().pivots().diagonal());
        if (!definite) {
            modified().factorize();
        }
    }

    private boolean areSafe(double[] pivots) {
        return IntStream.range(0, pivots.length).allMatch(j -> SchnabelEskow.isSafe(pivots[j], a.diagonal(j)));
    }

    private SlsFactors plain() {
        if (plain == null) {
            plain = new SlsFactors(a, control.definiteLinearSolver, control.slsControl, inform);
        }
        return plain;
    }

    private Method modified() {
        if (modified == null) {
            modified = analyseModified.get();
        }
        return modified;
    }

    @Override
    public void solve(double[] x) {
        if (definite) {
            plain().solve(x);
        } else {
            modified().solve(x);
        }
    }

    @Override
    public void multiply(double[] x) {
        if (definite) {
            a.multiply(x, work);
            Vectors.copy(work, x);
        } else {
            modified().multiply(x);
        }
    }
}
