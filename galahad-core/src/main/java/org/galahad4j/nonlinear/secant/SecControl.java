package org.galahad4j.nonlinear.secant;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of a dense secant matrix. */
public final class SecControl extends Control {
    @Setting(keyword = "initial-hessian-scaling", meaning = "The first matrix is this times the identity.")
    public double hInitial = 1;

    @Setting(
            keyword = "update-skip-tolerance",
            meaning = "Skip an update whose denominator, as a cosine, is at most this.")
    public double updateSkipTol = 0x1p-26;

    /** The defaults. */
    public SecControl() {}
}
