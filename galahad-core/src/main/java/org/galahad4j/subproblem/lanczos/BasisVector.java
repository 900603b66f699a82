package org.galahad4j.subproblem.lanczos;

/**
 * The unit vector scale × entries. Keeping the scale apart saves a pass over memory.
 *
 * @param image M × entries; the same array if M = I
 */
@SuppressWarnings("ArrayRecordComponent") // a view of workspace, never compared
record BasisVector(double[] entries, double[] image, double scale) {
    @SuppressWarnings("ReferenceEquality")
    BasisVector copy() {
        double[] copy = entries.clone();
        return new BasisVector(copy, image == entries ? copy : image.clone(), scale);
    }
}
