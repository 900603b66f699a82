package org.galahad4j.ffi;

import java.util.Map;
import org.galahad4j.subproblem.gltr.Gltr;
import org.galahad4j.subproblem.iterative.Request;

final class GltrAdapter extends KrylovAdapter<Gltr> {
    GltrAdapter() {
        super(
                Gltr.initialize(),
                Map.of(
                        1,
                        Request.START,
                        2,
                        Request.PRECONDITION,
                        3,
                        Request.MULTIPLY,
                        4,
                        Request.RESTART,
                        5,
                        Request.RESET));
    }

    @Override
    Request step(Request entry, Call call) {
        return solver.solveProblem(
                entry,
                call.real("radius"),
                vector(call, "x", "n"),
                vector(call, "r", "n"),
                vector(call, "vector", "n"));
    }
}
