package org.galahad4j.precondition.icfs;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of {@link Icfs}. */
public final class IcfsControl extends Control {
    @Setting(
            keyword = "number-of-icfs-vectors",
            meaning = "How many more entries a column of L may have than that of A; negative means 0.")
    public int icfsVectors = 10;

    @Setting(
            keyword = "initial-shift",
            meaning = "The shift to try when the factorization fails without one; 0.001 if not positive.")
    public double shift;

    @Setting(keyword = "space-critical", meaning = "Give back the room that L did not need.")
    public boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public IcfsControl() {}
}
