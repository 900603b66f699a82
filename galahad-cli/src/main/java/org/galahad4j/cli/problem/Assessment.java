package org.galahad4j.cli.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What is computed from a solution alone: its objective, its residuals, and figures such as its norm. */
public final class Assessment {
    private final double objective;
    private final double terms;
    private final Map<String, Double> figures = new LinkedHashMap<>();
    private final List<Residual> residuals = new ArrayList<>();

    /** Starts with an objective that is a sum of terms of the given size. */
    Assessment(double objective, double terms) {
        this.objective = objective;
        this.terms = terms;
    }

    /** For an answer without a solution, or a problem without an objective. */
    public static Assessment empty() {
        return new Assessment(Double.NaN, 0);
    }

    Assessment figure(String name, double value) {
        figures.put(name, value);
        return this;
    }

    Assessment check(Residual residual) {
        residuals.add(residual);
        return this;
    }

    Assessment checkReportedObjective(Answer answer) {
        return check(objectiveError(answer.objective()));
    }

    private Residual objectiveError(double other) {
        return Residual.ofSum(
                "error in reported objective", Math.abs(other - objective), Math.abs(objective), terms, Residual.CLOSE);
    }

    /** Whether the two objectives are the same but for the solvers' tolerances, or both absent. */
    public boolean agreesWith(Assessment other) {
        return Double.compare(objective, other.objective) == 0
                || objectiveError(other.objective).holds();
    }

    /** NaN if there is none. */
    public double objective() {
        return objective;
    }

    public Map<String, Double> figures() {
        return Collections.unmodifiableMap(figures);
    }

    public List<Residual> residuals() {
        return Collections.unmodifiableList(residuals);
    }
}
