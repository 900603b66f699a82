package org.galahad4j.ffi;

import java.lang.foreign.MemorySegment;
import org.galahad4j.ffi.generated.galahad_fgh;
import org.galahad4j.foundation.Status;
import org.galahad4j.nonlinear.ugo.Ugo;
import org.galahad4j.nonlinear.ugo.UgoRequest;
import org.galahad4j.nonlinear.ugo.UgoValues;

final class UgoAdapter extends Adapter<Ugo> {
    /** The status that starts a solve, and that an import leaves. */
    private static final int READY = 1;

    UgoAdapter() {
        super(Ugo.initialize());
    }

    @Override
    int statusAfterControls() {
        return READY;
    }

    @Override
    int invoke(Call call) {
        return switch (call.verb()) {
            case "import" -> {
                solver.importProblem(call.readReal("x_l"), call.readReal("x_u"));
                yield READY;
            }
            case "solve_direct" -> solveDirect(call);
            case "solve_reverse" -> solveReverse(call);
            case "get_dx_best" -> {
                call.write("dx_best", solver.information().dxBest);
                yield Status.SUCCESS.code();
            }
            default -> throw call.unknownVerb();
        };
    }

    private int solveDirect(Call call) {
        requireOutputs(call);
        try (Callbacks callbacks = new Callbacks(call)) {
            MemorySegment function = callbacks.function("eval_fgh");
            MemorySegment f = callbacks.reals(1);
            MemorySegment g = callbacks.reals(1);
            MemorySegment h = callbacks.reals(1);
            solver.solveDirect(x -> galahad_fgh.invoke(function, x, f, g, h, callbacks.userdata()) == 0
                    ? new UgoValues(Callbacks.scalar(f), Callbacks.scalar(g), Callbacks.scalar(h))
                    : UgoValues.UNDEFINED);
        }
        return writeAnswer(call);
    }

    private int solveReverse(Call call) {
        requireOutputs(call);
        call.address("eval_status");
        UgoRequest request =
                call.readInteger("status") <= READY ? solver.startReverse() : solver.solveReverse(given(call));
        if (request == UgoRequest.DONE) {
            return writeAnswer(call);
        }
        call.write("x", solver.x());
        // Callers whose evaluations never fail leave this uninitialized.
        call.write("eval_status", 0);
        return request.code();
    }

    private UgoValues given(Call call) {
        if (call.readInteger("eval_status") != 0) {
            return UgoValues.UNDEFINED;
        }
        return new UgoValues(call.readReal("f"), call.readReal("g"), hasCurvature() ? call.readReal("h") : Double.NaN);
    }

    private void requireOutputs(Call call) {
        call.address("x");
        call.address("f");
        call.address("g");
        if (hasCurvature()) {
            call.address("h");
        }
    }

    private int writeAnswer(Call call) {
        call.write("x", solver.x());
        call.write("f", solver.values().f());
        call.write("g", solver.values().g());
        if (hasCurvature()) {
            call.write("h", solver.values().h());
        }
        return solver.information().status.code();
    }

    private boolean hasCurvature() {
        return solver.control().secondDerivativeAvailable;
    }
}
