package org.galahad4j.nonlinear.quadratic;

import java.util.ArrayList;
import java.util.List;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.nonlinear.secant.LmsControl;
import org.galahad4j.nonlinear.secant.LmsInform;

/** A multiple of the identity with the corrections of the last few steps, which are formed when first needed. */
final class LimitedMemory implements Secant {
    /** A smaller cosine in a denominator would leave half the digits of a correction to rounding. */
    private static final double SKIP_TOLERANCE = 0x1p-26;

    private static final class Term {
        final double[] vector;
        double factor;

        Term(int n) {
            vector = new double[n];
        }
    }

    private final SecantFormula formula;
    private final SecantPairs pairs;
    private final LmsInform inform;
    private final Log log;
    private final double[] work;
    private final double[] damped;
    private final List<Term> terms = new ArrayList<>();
    private int termCount;
    private boolean formed = true;
    private double diagonal = 1;

    LimitedMemory(int n, SecantFormula formula, int lbfgsVectors, LmsControl control, LmsInform inform) {
        this.formula = formula;
        this.inform = inform;
        log = new Log(control);
        pairs = new SecantPairs(
                control.memoryLength == LmsControl.DEFAULT_MEMORY ? lbfgsVectors : control.memoryLength);
        work = new double[n];
        damped = new double[n];
    }

    @Override
    public void update(double[] s, double[] y) {
        if (formula == SecantFormula.BFGS && !SecantFormula.curvesUp(s, y, SKIP_TOLERANCE)) {
            log.print(1, "a step without positive curvature is damped");
            multiply(s, damped);
            Vectors.scale(SecantFormula.DAMPING, damped, damped);
            learn(s, damped);
        } else {
            learn(s, y);
        }
    }

    private void learn(double[] s, double[] y) {
        boolean convex = SecantFormula.curvesUp(s, y, SKIP_TOLERANCE);
        if (convex) {
            diagonal = Vectors.norm(y) * (Vectors.norm(y) / Vectors.dot(s, y));
        }
        if (convex || formula == SecantFormula.SR1) {
            pairs.add(s, y);
            inform.length = pairs.size();
        } else {
            inform.updatesSkipped = true;
        }
        formed = false;
    }

    private void form() {
        Stopwatch watch = Stopwatch.start();
        termCount = 0;
        for (int age = pairs.size() - 1; age >= 0; age--) {
            double[] s = pairs.s(age);
            double[] y = pairs.y(age);
            applyTerms(s, work);
            // From a short memory, rank-one terms that subtract invent negative curvature, and double the iterations.
            boolean tooCurved =
                    SecantFormula.curvesUp(s, y, SKIP_TOLERANCE) && Vectors.dot(s, y) < Vectors.dot(s, work);
            inform.updatesSkipped |=
                    !(tooCurved ? SecantFormula.BFGS : formula).correct(this::addTerm, s, y, work, SKIP_TOLERANCE);
        }
        formed = true;
        inform.time.form += watch.seconds();
    }

    private void addTerm(double factor, double[] vector) {
        if (termCount == terms.size()) {
            terms.add(new Term(vector.length));
        }
        Term term = terms.get(termCount++);
        term.factor = factor;
        Vectors.copy(vector, term.vector);
    }

    private void applyTerms(double[] vector, double[] result) {
        Vectors.scale(diagonal, vector, result);
        for (Term term : terms.subList(0, termCount)) {
            Vectors.addScaled(term.factor * Vectors.dot(term.vector, vector), term.vector, result);
        }
    }

    @Override
    public void multiply(double[] vector, double[] result) {
        if (!formed) {
            form();
        }
        Stopwatch watch = Stopwatch.start();
        applyTerms(vector, result);
        recordProduct(watch);
    }

    /** Multiplies by the inverse of the BFGS matrix, by Nocedal's two loops. */
    void solve(double[] vector, double[] result) {
        Stopwatch watch = Stopwatch.start();
        double[] along = new double[pairs.size()];
        double[] curvature = new double[pairs.size()];
        Vectors.copy(vector, result);
        for (int age = 0; age < pairs.size(); age++) {
            curvature[age] = Vectors.dot(pairs.s(age), pairs.y(age));
            along[age] = Vectors.dot(pairs.s(age), result) / curvature[age];
            Vectors.addScaled(-along[age], pairs.y(age), result);
        }
        Vectors.scale(1 / diagonal, result, result);
        for (int age = pairs.size() - 1; age >= 0; age--) {
            Vectors.addScaled(along[age] - Vectors.dot(pairs.y(age), result) / curvature[age], pairs.s(age), result);
        }
        recordProduct(watch);
    }

    private void recordProduct(Stopwatch watch) {
        inform.time.apply += watch.seconds();
        inform.time.total = inform.time.form + inform.time.apply;
    }
}
