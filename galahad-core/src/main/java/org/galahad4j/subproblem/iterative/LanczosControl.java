package org.galahad4j.subproblem.iterative;

import org.galahad4j.foundation.Setting;

/** The options that GLTR and GLRT share. */
public abstract class LanczosControl extends KrylovControl {
    /** The default of {@link #rminvrZero}, which stands for no threshold, so that small problems are solved too. */
    public static final double DEFAULT_RMINVR_ZERO = 10 * EPSILON;

    @Setting(
            keyword = "zero-gradient-tolerance",
            meaning = "A squared gradient norm up to this counts as zero; the default means only zero does.")
    public double rminvrZero = DEFAULT_RMINVR_ZERO;

    @Setting(keyword = "constant-term-in-objective", meaning = "The constant term of the objective.")
    public double f0;

    @Setting(keyword = "print-ritz-values", meaning = "Write the Ritz values of every iteration to a file.")
    public boolean printRitzValues;

    @Setting(keyword = "ritz-file-name", meaning = "The file for the Ritz values.")
    public String ritzFileName;

    @Setting(keyword = "ritz-printout-device", meaning = "The file of Ritz values needs no unit here.")
    int ritzPrintoutDevice = 34;

    protected LanczosControl(String ritzFileName) {
        this.ritzFileName = ritzFileName;
    }
}
