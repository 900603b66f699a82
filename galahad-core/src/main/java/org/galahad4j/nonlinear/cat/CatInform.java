package org.galahad4j.nonlinear.cat;

import org.galahad4j.nonlinear.tru.TrustRegionInform;

/** What {@link Cat} reports. */
public final class CatInform extends TrustRegionInform {
    /** A report on no call. */
    public CatInform() {}
}
