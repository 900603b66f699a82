package org.galahad4j.nonlinear.problems;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A family of terms of an objective, numbered from 0. None is stored, so a family may have millions.
 *
 * @param variables the unknowns that each term depends on, which may repeat
 */
record Terms(int count, IntFunction<int[]> variables, Formula formula) {
    @FunctionalInterface
    interface Formula {
        /** Term i, given the values of its own variables. */
        Dual at(int i, Dual[] x);
    }

    /** Terms that each depend on all n unknowns. */
    static Terms dense(int count, int n, Formula formula) {
        int[] all = IntStream.range(0, n).toArray();
        return new Terms(count, _ -> all, formula);
    }

    /** Terms of which the ith depends on the {@code width} unknowns from {@code stride * i}. */
    static Terms sliding(int count, int stride, int width, Formula formula) {
        return new Terms(count, i -> range(stride * i, stride * i + width), formula);
    }

    static int[] range(int from, int to) {
        int[] range = new int[to - from];
        for (int k = 0; k < range.length; k++) {
            range[k] = from + k;
        }
        return range;
    }

    /** The sum of {@code term(k)} for k from 0 up to {@code count}. */
    static Dual sum(int count, IntFunction<Dual> term) {
        Dual sum = Dual.constant(0);
        for (int k = 0; k < count; k++) {
            sum = sum.plus(term.apply(k));
        }
        return sum;
    }

    /** The squares of these terms. */
    Terms squared() {
        return new Terms(count, variables, (i, x) -> formula.at(i, x).square());
    }
}
