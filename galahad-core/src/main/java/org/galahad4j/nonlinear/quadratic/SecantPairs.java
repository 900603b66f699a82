package org.galahad4j.nonlinear.quadratic;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.kernel.Vectors;

/** The last few steps and changes in the gradient, scaled to steps of unit length. Number 0 is the newest. */
final class SecantPairs {
    private final List<double[]> steps = new ArrayList<>();
    private final List<double[]> changes = new ArrayList<>();
    private final int capacity;

    SecantPairs(int capacity) {
        this.capacity = Math.max(capacity, 1);
    }

    void add(double[] s, double[] y) {
        double scale = 1 / Vectors.norm(s);
        push(steps, scale, s);
        push(changes, scale, y);
    }

    private void push(List<double[]> list, double scale, double[] vector) {
        list.addFirst(list.size() == capacity ? list.removeLast() : new double[vector.length]);
        Vectors.scale(scale, vector, list.getFirst());
    }

    int size() {
        return steps.size();
    }

    double[] s(int age) {
        return steps.get(age);
    }

    double[] y(int age) {
        return changes.get(age);
    }
}
