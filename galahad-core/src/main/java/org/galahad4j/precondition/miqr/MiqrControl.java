package org.galahad4j.precondition.miqr;

import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/** The options of {@link Miqr}. */
public final class MiqrControl extends Control {
    @Setting(keyword = "max-level-allowed", meaning = "The most levels before the final incomplete QR.")
    public int maxLevel = 4;

    @Setting(keyword = "max-order-allowed-per-level", meaning = "The most columns in a level; not positive for all.")
    public int maxOrder = -1;

    @Setting(
            keyword = "max-entries-per-column",
            meaning = "The most entries that the final stage adds to a column of R; negative for no limit.")
    public int maxFill = 100;

    @Setting(
            keyword = "max-entries-per-column-of-q",
            meaning = "The most entries in a column of Q in the final stage; negative for no limit.")
    public int maxFillQ = 100;

    @Setting(keyword = "increase-array-size-by", meaning = "Arrays grow geometrically here.")
    int increaseSize = 100;

    @Setting(keyword = "out-of-core-buffer", meaning = "Nothing is written to disk here.")
    int buffer = 70;

    @Setting(
            keyword = "smallest-diagonal-factor-allowed",
            meaning = "A smaller diagonal entry of R counts as zero, and is replaced by the norm of its column of A.")
    public double smallestDiag = 1e-10;

    @Setting(
            keyword = "level-stop-tolerance",
            meaning = "The levels end with one that takes at most this share of the remaining columns.")
    public double tolLevel = 0.3;

    @Setting(
            keyword = "orthogonality-tolerance",
            meaning = "At the first level, columns count as orthogonal if their cosine is at most this.")
    public double tolOrthogonal;

    @Setting(keyword = "orthogonality-tolerance-increase", meaning = "Is added to that tolerance at each later level.")
    public double tolOrthogonalIncrease = 0.01;

    @Setting(
            keyword = "proportion-max-entries-per-column",
            meaning = "The final stage gives a column of R at most this times the mean entries in a column of what"
                    + " remains of A.")
    public double averageMaxFill = 6;

    @Setting(
            keyword = "proportion-max-entries-per-column-of-q",
            meaning = "The final stage gives a column of Q at most this times the mean entries in a row of what"
                    + " remains of A.")
    public double averageMaxFillQ = 24;

    @Setting(
            keyword = "dropping-tolerance",
            meaning = "The final stage drops entries of R below this times the 1-norm of their column.")
    public double tolDrop = 0.01;

    @Setting(keyword = "maximum-cpu-time-limit", meaning = "A limit on elapsed seconds; negative for none.")
    public double cpuTimeLimit = -1;

    @Setting(keyword = "maximum-clock-time-limit", meaning = "Another such limit.")
    public double clockTimeLimit = -1;

    @Setting(keyword = "factorize-transpose", meaning = "Factorize the transpose of A.")
    public boolean transpose;

    @Setting(keyword = "use-multi-level", meaning = "Use levels, and not the incomplete QR alone.")
    public boolean multiLevel = true;

    @Setting(keyword = "sort-vertices", meaning = "A level prefers the columns that meet the fewest others.")
    public boolean sort = true;

    @Setting(keyword = "deallocate-workspace-after-factorization", meaning = "The workspace is always freed here.")
    boolean deallocateAfterFactorization;

    @Setting(keyword = "space-critical", meaning = "R never has spare room here.")
    boolean spaceCritical;

    @Setting(keyword = "deallocate-error-fatal", meaning = "Freeing memory cannot fail here.")
    boolean deallocateErrorFatal;

    /** The defaults. */
    public MiqrControl() {}
}
