package org.galahad4j.nonlinear.quadratic;

import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.MinimizerControl;
import org.galahad4j.nonlinear.loop.OuterLoop;
import org.jspecify.annotations.Nullable;

/** What an import leaves, and runs share: the loop's vectors, and those through which the caller answers the model. */
public final class Workspace {
    final int n;
    final @Nullable SymmetricPattern pattern;
    final OuterLoop loop;

    /** The operand of a product, and the product. */
    final double[] vector;

    final double[] product;

    /** The Hessian's values in the caller's order. It is empty until a run needs them. */
    double[] values = {};

    private @Nullable SymmetricMatrix hessian;

    public Workspace(int n, @Nullable SymmetricPattern pattern, MinimizerControl control) {
        loop = new OuterLoop(n, control);
        this.n = n;
        this.pattern = pattern;
        vector = new double[n];
        product = new double[n];
    }

    @SuppressWarnings("ReferenceEquality") // comparing the entries would cost as much as starting afresh
    public boolean suits(int order, @Nullable SymmetricPattern other) {
        return order == n && other == pattern;
    }

    /** Room for the exact Hessian, or null if it has no pattern. */
    @Nullable
    SymmetricMatrix hessian() {
        if (hessian == null && pattern != null) {
            values = new double[pattern.valueCount()];
            hessian = new SymmetricMatrix(pattern);
        }
        return hessian;
    }

    void dropHessian() {
        values = new double[0];
        hessian = null;
    }
}
