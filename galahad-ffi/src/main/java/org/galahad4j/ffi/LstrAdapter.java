package org.galahad4j.ffi;

import java.util.Map;
import org.galahad4j.subproblem.iterative.Request;
import org.galahad4j.subproblem.lstr.Lstr;

final class LstrAdapter extends KrylovAdapter<Lstr> {
    LstrAdapter() {
        super(
                Lstr.initialize(),
                Map.of(
                        1,
                        Request.START,
                        2,
                        Request.MULTIPLY,
                        3,
                        Request.MULTIPLY_TRANSPOSE,
                        4,
                        Request.RESET,
                        5,
                        Request.RESTART));
    }

    @Override
    Request step(Request entry, Call call) {
        return solver.solveProblem(
                entry, call.real("radius"), vector(call, "x", "n"), vector(call, "u", "m"), vector(call, "v", "n"));
    }
}
