package org.galahad4j.linear.sls;

/**
 * The factor D of A = L D U, with its rows numbered as those of A. It is made of 1 by 1 and 2 by 2 blocks.
 *
 * @param diagonal the diagonal entries; a zero pivot is exactly zero
 * @param couplings in both rows of a 2 by 2 block its off-diagonal entry; zero in the others
 * @param partners the other row of a 2 by 2 block, or the row itself
 * @param order the rows in the sequence in which they were eliminated
 */
public record BlockDiagonal(double[] diagonal, double[] couplings, int[] partners, int[] order) {}
