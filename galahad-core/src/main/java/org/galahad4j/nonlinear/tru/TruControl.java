package org.galahad4j.nonlinear.tru;

import org.galahad4j.foundation.Setting;

/** The options of {@link Tru}. */
public final class TruControl extends TrustRegionControl {
    @Setting(
            keyword = "successful-iteration-tolerance",
            meaning = "Accept a step whose ratio of actual to predicted decrease is at least this.")
    public double etaSuccessful = 1e-8;

    @Setting(keyword = "very-successful-iteration-tolerance", meaning = "From this ratio on, the radius may grow.")
    public double etaVerySuccessful = 0.9;

    @Setting(keyword = "too-successful-iteration-tolerance", meaning = "Above this ratio, the radius stays as it is.")
    public double etaTooSuccessful = 2;

    @Setting(
            keyword = "trust-region-maximum-decrease-factor",
            meaning = "Interpolation after a rise in the objective leaves at least this share of the radius.")
    public double radiusReduceMax = 0.0625;

    @Setting(
            keyword = "retrospective-trust-region",
            meaning = "Choose the radius by how well the new model explains the last step.")
    public boolean retrospectiveTrustRegion;

    @Setting(keyword = "renormalize-radius", meaning = "Rescale the radius when the norm changes.")
    public boolean renormalizeRadius;

    /** The defaults. */
    public TruControl() {}
}
