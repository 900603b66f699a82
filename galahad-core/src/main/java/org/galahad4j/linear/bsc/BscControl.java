package org.galahad4j.linear.bsc;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of {@link Bsc}. */
public final class BscControl extends Control {
    @Setting(
            keyword = "maximum-column-nonzeros-in-schur-complement",
            meaning = "The most entries that a column of A may have; negative for no limit.")
    public int maxCol = -1;

    @Setting(
            keyword = "has-a-changed",
            meaning = "What is new in A: 0 nothing, 1 the values, 2 the pattern too, 3 the pattern, with no values of S"
                    + " wanted. In C the call says this instead.")
    public Change newA = Change.STRUCTURE;

    @Setting(keyword = "extra-space-in-s", meaning = "Spare places at the end of the arrays that BSC allocates for S.")
    public int extraSpaceS;

    @Setting(
            keyword = "also-store-s-by-column",
            meaning = "Return pointers to the columns of S too. In C a non-NULL S_ptr asks for them.")
    public boolean sAlsoByColumn;

    @Setting(keyword = "space-critical", meaning = "Use one thread, and so one workspace.")
    public boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public BscControl() {}
}
