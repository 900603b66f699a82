package org.galahad4j.methods.constrained;

import org.galahad4j.foundation.Setting;

/** The options of {@link Composite}. */
public final class CompositeControl extends MeritControl {
    @Setting(keyword = "use-regularization", meaning = "Use quadratic regularisation instead of a trust region.")
    public boolean regularised;

    /** The defaults. */
    public CompositeControl() {}
}
