package org.galahad4j.ffi;

import java.util.Map;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.lsrt.Lsrt;

final class LsrtAdapter extends KrylovAdapter<Lsrt> {
    LsrtAdapter() {
        super(
                Lsrt.initialize(),
                Map.of(1, Request.START, 2, Request.MULTIPLY, 3, Request.MULTIPLY_TRANSPOSE, 4, Request.RESET));
    }

    @Override
    Request step(Request entry, Call call) {
        return solver.solveProblem(
                entry,
                call.real("power"),
                call.real("weight"),
                vector(call, "x", "n"),
                vector(call, "u", "m"),
                vector(call, "v", "n"));
    }
}
