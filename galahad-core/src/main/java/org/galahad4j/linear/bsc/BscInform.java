package org.galahad4j.linear.bsc;

import org.galahad4j.foundation.Inform;

/** What {@link Bsc} reports. */
public final class BscInform extends Inform {
    /** The number of entries in the longest column of A. */
    public int maxColA;

    /** The number of columns of A that are longer than {@link BscControl#maxCol} allows. */
    public int exceedsMaxCol;

    /** The seconds that the last call took. */
    public double time;

    /** A report on no call. */
    public BscInform() {}
}
