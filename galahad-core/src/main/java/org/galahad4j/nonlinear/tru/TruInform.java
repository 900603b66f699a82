package org.galahad4j.nonlinear.tru;

/** What {@link Tru} reports. */
public final class TruInform extends TrustRegionInform {
    /** A report on no call. */
    public TruInform() {}
}
