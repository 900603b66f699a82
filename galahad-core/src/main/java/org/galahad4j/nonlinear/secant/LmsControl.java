package org.galahad4j.nonlinear.secant;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of a limited-memory secant matrix. */
public final class LmsControl extends Control {
    /** The default of {@link #memoryLength}, which leaves the choice to the minimizer's {@code lbfgsVectors}. */
    public static final int DEFAULT_MEMORY = 10;

    @Setting(
            keyword = "limited-memory-length",
            meaning = "The number of steps kept; at its default, lbfgs_vectors decides.")
    public int memoryLength = DEFAULT_MEMORY;

    @Setting(keyword = "limited-memory-method", meaning = "The minimizer's model or norm chooses the formula.")
    int method = 1;

    @Setting(keyword = "allow-any-method", meaning = "The formula never changes during a run.")
    boolean anyMethod;

    @Setting(keyword = "space-critical", meaning = "Vectors are made only as they are needed.")
    boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public LmsControl() {}
}
