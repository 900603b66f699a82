package org.galahad4j.methods.parametric;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of {@link ParametricTrs}. */
public final class ParametricControl extends Control {
    @Setting(
            keyword = "relative-accuracy-required",
            meaning =
                    "Stop when the norm of (H + multiplier I) x + c is at most this times that of c, or is lost in rounding.")
    public double stopRelative = 1e-8;

    @Setting(keyword = "maximum-number-of-iterations", meaning = "The most values of the parameter.")
    public int maxit = 100;

    @Setting(keyword = "maximum-number-of-products", meaning = "The most products with H in one solve.")
    public int maxProducts = 100_000;

    @Setting(
            keyword = "number-of-lanczos-vectors",
            meaning = "The Lanczos method restarts when it has this many vectors, at least 4.")
    public int lanczosVectors = 30;

    /** The defaults. */
    public ParametricControl() {}
}
