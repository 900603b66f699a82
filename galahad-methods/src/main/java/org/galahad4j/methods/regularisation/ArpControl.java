package org.galahad4j.methods.regularisation;

import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.support.Require;

/** The options of {@link Arp}. */
public final class ArpControl extends TaylorControl {
    @Setting(keyword = "model-order", meaning = "The degree p of the Taylor polynomial, at least 1.")
    public int order = 3;

    /** The defaults. */
    public ArpControl() {}

    @Override
    void check() {
        super.check();
        Require.size("order", order, 1);
    }
}
