package org.galahad4j.linear.bsc;

import org.galahad4j.foundation.Status;

/**
 * The outcome of {@link Bsc#schurComplement}: the lower triangle of S in 0-based coordinate form.
 *
 * @param entries the number of entries; the arrays are {@link BscControl#extraSpaceS} longer
 * @param pointers as {@link Bsc#pointers}, if {@link BscControl#sAlsoByColumn} is set; otherwise empty
 */
public record BscResult(
        Status status, int entries, int[] rows, int[] columns, double[] values, int[] pointers, BscInform inform) {}
