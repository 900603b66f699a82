package org.galahad4j.matrix.io;

import java.math.BigInteger;

/**
 * Converts the usual decimal numbers to the nearest double several times faster than {@link Double#parseDouble}, by one
 * multiplication with a tabulated power of ten. It declines whatever it is not sure of.
 */
final class Decimals {
    /** Eighteen digits fit a long. */
    private static final long FULL = 100_000_000_000_000_000L;

    /** With such a power of ten and eighteen digits, a number neither overflows nor becomes subnormal. */
    private static final int LARGEST_POWER = 280;

    /** The leading 64 bits of each power of ten, and the power of two that they are to be multiplied with. */
    private static final long[] LEADING_BITS = new long[2 * LARGEST_POWER + 1];

    private static final int[] BINARY_EXPONENTS = new int[LEADING_BITS.length];

    static {
        BigInteger power = BigInteger.ONE;
        for (int exponent = 0; exponent <= LARGEST_POWER; exponent++, power = power.multiply(BigInteger.TEN)) {
            int shift = power.bitLength() + Long.SIZE;
            tabulate(exponent, power, 0);
            tabulate(-exponent, BigInteger.ONE.shiftLeft(shift).divide(power), -shift);
        }
    }

    private Decimals() {}

    private static void tabulate(int exponent, BigInteger bits, int binaryExponent) {
        int excess = bits.bitLength() - Long.SIZE;
        LEADING_BITS[LARGEST_POWER + exponent] = bits.shiftRight(excess).longValue();
        BINARY_EXPONENTS[LARGEST_POWER + exponent] = binaryExponent + excess;
    }

    /** The number in a part of the text that is not empty, or NaN if it has to be read in the slow way. */
    static double parse(String text, int from, int to) {
        int first = from + signLength(text, from);
        int point = -1;
        long digits = 0;
        int next = first;
        for (; next < to; next++) {
            char character = text.charAt(next);
            if (character >= '0' && character <= '9' && digits < FULL) {
                digits = 10 * digits + (character - '0');
            } else if (character == '.' && point < 0) {
                point = next;
            } else {
                break;
            }
        }
        long exponent = (next == to ? 0 : exponent(text, next, to)) - (point < 0 ? 0 : next - point - 1);
        if (next - first == (point < 0 ? 0 : 1) || Math.abs(exponent) > LARGEST_POWER) {
            return Double.NaN;
        }
        double size = nearest(digits, (int) exponent);
        return text.charAt(from) == '-' ? -size : size;
    }

    /** The value of an exponent such as {@code D-05}; for other text, one that is too large. */
    private static long exponent(String text, int from, int to) {
        if (from + 1 == to || "eEdD".indexOf(text.charAt(from)) < 0) {
            return Integer.MAX_VALUE;
        }
        int size = natural(text, from + 1 + signLength(text, from + 1), to);
        return size < 0 ? Integer.MAX_VALUE : text.charAt(from + 1) == '-' ? -size : size;
    }

    static int signLength(String text, int at) {
        return text.charAt(at) == '-' || text.charAt(at) == '+' ? 1 : 0;
    }

    /** The value of one to nine digits, or -1 for any other text. */
    static int natural(String text, int from, int to) {
        int value = 0;
        for (int i = from; i < to; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return from == to || to - from > 9 ? -1 : value;
    }

    /** Truncation leaves the product less than 2 below the exact one. If both ends round alike, so does that. */
    private static double nearest(long digits, int exponent) {
        if (digits == 0) {
            return 0;
        }
        int shift = Long.numberOfLeadingZeros(digits);
        long product = Math.unsignedMultiplyHigh(digits << shift, LEADING_BITS[LARGEST_POWER + exponent]) >>> 1;
        double rounded = (double) product;
        return rounded == (double) (product + 2)
                ? Math.scalb(rounded, BINARY_EXPONENTS[LARGEST_POWER + exponent] + Long.SIZE + 1 - shift)
                : Double.NaN;
    }
}
