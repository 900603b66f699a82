package org.galahad4j.nonlinear;

import java.util.Optional;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.jspecify.annotations.Nullable;

/** A smooth function with whichever of its derivatives are known. A problem never changes. */
public final class Problem {
    private final Objective objective;
    private final Gradient gradient;
    private final @Nullable SymmetricPattern pattern;
    private final @Nullable Hessian hessian;
    private final @Nullable PointOperator product;
    private final @Nullable PointOperator preconditioner;

    private Problem(
            Objective objective,
            Gradient gradient,
            @Nullable SymmetricPattern pattern,
            @Nullable Hessian hessian,
            @Nullable PointOperator product,
            @Nullable PointOperator preconditioner) {
        this.objective = objective;
        this.gradient = gradient;
        this.pattern = pattern;
        this.hessian = hessian;
        this.product = product;
        this.preconditioner = preconditioner;
    }

    /** A function and its gradient. */
    public static Problem of(Objective objective, Gradient gradient) {
        return new Problem(
                Require.present("objective", objective), Require.present("gradient", gradient), null, null, null, null);
    }

    /** This problem with the Hessian's values on a pattern. */
    public Problem withHessian(SymmetricPattern pattern, Hessian hessian) {
        Require.present("pattern", pattern).requireInRange("the Hessian");
        return new Problem(objective, gradient, pattern, Require.present("hessian", hessian), product, preconditioner);
    }

    /** This problem with the Hessian's pattern but no values, which is what a sparse secant model needs. */
    public Problem withHessianPattern(SymmetricPattern pattern) {
        Require.present("pattern", pattern).requireInRange("the Hessian");
        return new Problem(objective, gradient, pattern, null, product, preconditioner);
    }

    /** This problem with products of the Hessian and vectors. */
    public Problem withHessianProduct(PointOperator product) {
        return new Problem(objective, gradient, pattern, hessian, Require.present("product", product), preconditioner);
    }

    /** This problem with a positive-definite approximation to the inverse of the Hessian. */
    public Problem withPreconditioner(PointOperator preconditioner) {
        return new Problem(
                objective, gradient, pattern, hessian, product, Require.present("preconditioner", preconditioner));
    }

    /** The function. */
    public Objective objective() {
        return objective;
    }

    /** Its first derivatives. */
    public Gradient gradient() {
        return gradient;
    }

    /** Where the Hessian's entries lie. It is present whenever {@link #hessian} is. */
    public Optional<SymmetricPattern> hessianPattern() {
        return Optional.ofNullable(pattern);
    }

    /** The Hessian's values. */
    public Optional<Hessian> hessian() {
        return Optional.ofNullable(hessian);
    }

    /** The Hessian's products. */
    public Optional<PointOperator> hessianProduct() {
        return Optional.ofNullable(product);
    }

    /** The approximate inverse of the Hessian. */
    public Optional<PointOperator> preconditioner() {
        return Optional.ofNullable(preconditioner);
    }
}
