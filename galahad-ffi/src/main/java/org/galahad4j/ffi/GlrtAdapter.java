package org.galahad4j.ffi;

import java.util.Map;
import org.galahad4j.subproblem.glrt.Glrt;
import org.galahad4j.subproblem.iterative.Request;

final class GlrtAdapter extends KrylovAdapter<Glrt> {
    GlrtAdapter() {
        super(
                Glrt.initialize(),
                Map.of(
                        1,
                        Request.START,
                        2,
                        Request.PRECONDITION,
                        3,
                        Request.MULTIPLY,
                        4,
                        Request.RESET,
                        6,
                        Request.RESTART));
    }

    @Override
    Request step(Request entry, Call call) {
        return solver.solveProblem(
                entry,
                call.real("power"),
                call.real("weight"),
                vector(call, "x", "n"),
                vector(call, "r", "n"),
                vector(call, "vector", "n"));
    }
}
