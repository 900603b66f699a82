package org.galahad4j.cli.driver;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BOOLEAN;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.io.Serializable;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.galahad4j.cli.controls.Choice;
import org.galahad4j.ffi.generated.galahad_h;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * One handle of a package in the GALAHAD library that this process has loaded, called through the generated bindings.
 * The process ends after one solve, so nothing is freed.
 *
 * <p>A call names its verb, such as {@code "import"}, and omits the control, the handle and the status. Strings and
 * arrays are copied to C, a list stands for its elements, and a supplier for its value at each call.
 */
final class CSolver {
    /** A call that had to succeed gave a negative status. */
    static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        final int status;

        Refusal(int status) {
            super("status " + status);
            this.status = status;
        }
    }

    /** The status with which reverse communication starts. */
    private static final int FIRST_ENTRY = 1;

    private final Arena arena = Arena.global();
    private final MemorySegment data = arena.allocate(ADDRESS);
    private final MemorySegment status = arena.allocate(JAVA_INT);
    private final Map<String, MethodHandle> functions = new HashMap<>();
    private final String name;
    private final CStruct control;
    private final CStruct inform;
    private final Stopwatch watch;
    private double linking;

    /** Initializes a package, with the arguments that come before the handle. */
    CSolver(String name, Object... leading) {
        this.name = name;
        control = CStruct.allocate(name + "_control_type", arena);
        inform = CStruct.allocate(name + "_inform_type", arena);
        invoke("initialize", List.of(leading), data, control.memory(), status);
        set("f_indexing", false);
        linking = 0;
        watch = Stopwatch.start();
    }

    void set(String field, Serializable value) {
        set(new Choice(List.of(field), value));
    }

    /** A control that only Java has is passed over. */
    void set(Choice choice) {
        control.field(choice.path()).ifPresent(field -> field.set(choice.value()));
    }

    boolean isSet(String flag) {
        return control.field(List.of(flag)).orElseThrow().memory().get(JAVA_BOOLEAN, 0);
    }

    /** Makes the call that takes the controls. It must succeed. */
    void begin(String verb, Object... arguments) {
        requireSuccess(invoke(verb, control.memory(), data, status, List.of(arguments)));
    }

    /** Makes the one call of a package that has no others, which takes the controls and fills the inform. */
    CStruct only(String verb, Object... arguments) {
        invoke(verb, control.memory(), data, inform.memory(), status, List.of(arguments));
        return inform;
    }

    /** Makes a call that must succeed. */
    void step(String verb, Object... arguments) {
        requireSuccess(call(verb, arguments));
    }

    /** Makes a call whose status is left for {@link #information} to tell. */
    int call(String verb, Object... arguments) {
        return invoke(verb, data, status, List.of(arguments));
    }

    /** Runs reverse communication to its end, handing each positive status to {@code serve}. */
    void converse(String verb, IntConsumer serve, List<?> arguments) {
        status.set(JAVA_INT, 0, FIRST_ENTRY);
        for (int request = call(verb, arguments); request > 0; request = call(verb, arguments)) {
            serve.accept(request);
        }
    }

    /** A call that overwrites a vector of length n, as an operator. Its arguments are n, the vector and the others. */
    LinearOperator operator(String verb, int n, Object... others) {
        MemorySegment shared = reals(new double[n]);
        return (vector, result) -> {
            write(vector, shared);
            step(verb, n, shared, List.of(others));
            read(shared, result);
        };
    }

    CStruct information() {
        invoke("information", data, inform.memory(), status);
        return inform;
    }

    /** The time since the package was initialized, less that of linking functions. */
    double seconds() {
        return watch.seconds() - linking;
    }

    MemorySegment reals(double... values) {
        return arena.allocateFrom(JAVA_DOUBLE, values);
    }

    MemorySegment integers(int count) {
        return arena.allocate(JAVA_INT, count);
    }

    static double[] read(MemorySegment reals) {
        return reals.toArray(JAVA_DOUBLE);
    }

    static void write(double[] values, MemorySegment reals) {
        MemorySegment.copy(values, 0, reals, JAVA_DOUBLE, 0, values.length);
    }

    static void read(MemorySegment reals, double[] values) {
        MemorySegment.copy(reals, JAVA_DOUBLE, 0, values, 0, values.length);
    }

    /** The five arguments that give a pattern, in coordinate form. */
    static List<Object> pattern(Matrix matrix) {
        int[] starts = matrix.pattern().columnStarts();
        int[] columns = new int[matrix.pattern().entries()];
        for (int j = 0; j + 1 < starts.length; j++) {
            Arrays.fill(columns, starts[j], starts[j + 1], j);
        }
        return List.of("coordinate", columns.length, matrix.pattern().rowIndices(), columns, MemorySegment.NULL);
    }

    /** The number of values and the values, for a matrix that may be absent. */
    static List<Object> values(@Nullable Matrix matrix) {
        return matrix == null ? List.of(0, MemorySegment.NULL) : List.of(matrix.values().length, matrix.values());
    }

    private static void requireSuccess(int status) {
        if (status < 0) {
            throw new Refusal(status);
        }
    }

    private int invoke(String verb, Object... arguments) {
        MethodHandle function = functions.computeIfAbsent(name + "_" + verb, this::link);
        List<Object> converted = new ArrayList<>();
        convert(List.of(arguments), converted);
        try {
            function.invokeExact(converted.toArray());
        } catch (Throwable mismatch) {
            throw new IllegalStateException(name + "_" + verb + " could not be called", mismatch);
        }
        return status.get(JAVA_INT, 0);
    }

    private void convert(Object argument, List<Object> converted) {
        switch (argument) {
            case List<?> group -> group.forEach(member -> convert(member, converted));
            case DoubleSupplier real -> converted.add(real.getAsDouble());
            case String text -> converted.add(arena.allocateFrom(text));
            case int[] integers -> converted.add(arena.allocateFrom(JAVA_INT, integers));
            case double[] reals -> converted.add(reals(reals));
            default -> converted.add(argument);
        }
    }

    private MethodHandle link(String function) {
        Stopwatch linked = Stopwatch.start();
        if (SymbolLookup.loaderLookup().find(function).isEmpty()) {
            throw new UnsatisfiedLinkError("it has no function " + function);
        }
        try {
            MethodHandle handle = (MethodHandle)
                    galahad_h.class.getMethod(function + "$handle").invoke(null);
            return handle.asSpreader(Object[].class, handle.type().parameterCount());
        } catch (ReflectiveOperationException missing) {
            throw new UnsatisfiedLinkError("there are no bindings for " + function + ": " + missing);
        } finally {
            linking += linked.seconds();
        }
    }
}
