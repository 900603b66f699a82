package org.galahad4j.cli.driver;

import java.io.Serializable;
import java.util.List;
import org.galahad4j.cli.controls.Packages;
import org.galahad4j.cli.problem.Answer;
import org.galahad4j.cli.problem.Problem;
import org.galahad4j.foundation.Control;

/**
 * Solves one kind of problem with one package.
 *
 * @param <P> the problem
 * @param <C> the package's control
 */
public abstract class Driver<P extends Problem, C extends Control> implements Serializable {
    static final String FILL = "entries in factors";

    /** In exact arithmetic a Krylov method ends within n steps. Rounding errors can make it need many more. */
    private static final int EXTRA_ITERATIONS = 20_000;

    private final Class<C> controlType;
    private final String workUnit;

    Driver(Class<C> controlType, String workUnit) {
        this.controlType = controlType;
        this.workUnit = workUnit;
    }

    /** GALAHAD's name for the package, in lower case. */
    public final String name() {
        return Packages.nameOf(controlType);
    }

    /** What an answer's work counts. */
    public final String workUnit() {
        return workUnit;
    }

    public final C newControl() {
        try {
            return controlType.getConstructor().newInstance();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(controlType.getName(), impossible);
        }
    }

    /** Settings, as {@code name=value}, without which the package could stop short of an accurate answer. */
    List<String> presets(P problem) {
        return List.of();
    }

    static int iterationLimit(int n) {
        return n + EXTRA_ITERATIONS;
    }

    /** Solves with this library. An iterative method runs {@code onProduct} for each product with its matrix. */
    abstract Answer solve(P problem, C control, Runnable onProduct);

    /** Makes the same calls through the C interface of the library that this process has loaded. */
    abstract Answer solve(P problem, CSolver solver);

    /** Initializes the package in that library. */
    CSolver initialize() {
        return new CSolver(name());
    }
}
