package org.galahad4j.cli.problem;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.Status;

/**
 * What a solver says.
 *
 * @param message the status in words, or its cause
 * @param objective the solver's own figure, or NaN if it gives none
 * @param work in the unit of the package's driver
 * @param x the solution; empty if the solver got to none
 * @param y the multipliers of constraints; otherwise empty
 * @param counts whatever else is worth showing, by name
 */
public record Answer(
        int status, String message, double objective, long work, double[] x, double[] y, Map<String, Long> counts)
        implements Serializable {
    private static final double[] NONE = {};

    /** A status, as yet without a solution. */
    public static Answer of(int status) {
        String message = Status.of(status).map(Status::meaning).orElse("an unknown status");
        return new Answer(status, message, Double.NaN, 0, NONE, NONE, Map.of());
    }

    /** The status of a Java solver with its cause, as yet without a solution. */
    public static Answer of(Inform inform) {
        return of(inform.status.code()).because(inform.message);
    }

    public Answer because(String cause) {
        return new Answer(status, cause.isEmpty() ? message : cause, objective, work, x, y, counts);
    }

    public Answer with(double[] solution, double value, long effort) {
        return new Answer(status, message, value, effort, solution, y, counts);
    }

    public Answer withMultipliers(double[] multipliers) {
        return new Answer(status, message, objective, work, x, multipliers, counts);
    }

    public Answer counting(String name, long count) {
        Map<String, Long> more = new LinkedHashMap<>(counts);
        more.put(name, count);
        return new Answer(status, message, objective, work, x, y, more);
    }

    /** A solver stops on the boundary only when its controls ask for that, so this too counts. */
    public boolean isSuccess() {
        return status == Status.SUCCESS.code() || status == Status.ON_BOUNDARY.code();
    }
}
