package org.galahad4j.ffi;

import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Map;
import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.subproblem.iterative.Request;

/** The reverse communication of GLTR, GLRT, LSTR, LSRT and L2RT, which work in the caller's own arrays. */
abstract class KrylovAdapter<S extends Solver<?, ?>> extends Adapter<S> {
    /** A buffer spans less than 2 GiB. */
    private static final int MAX_LENGTH = 268_000_000;

    private final Map<Integer, Request> requests;

    /** Each package numbers the requests in its own way. */
    KrylovAdapter(S solver, Map<Integer, Request> requests) {
        super(solver);
        this.requests = requests;
    }

    abstract Request step(Request entry, Call call);

    @Override
    final int statusAfterControls() {
        return codeOf(Request.START);
    }

    @Override
    final int invoke(Call call) {
        int status = call.readInteger("status");
        Request entry = requests.get(status);
        if (entry == null) {
            throw new InvalidInputException(
                    Status.BAD_INPUT_STATUS, "status is " + status + " on entry, but must be 1 or the last request");
        }
        Request next = step(entry, call);
        if (next != Request.FINISHED) {
            return codeOf(next);
        }
        Inform inform = solver.information();
        if (inform.status == Status.EVALUATION_FAILED && solver.control().printLevel <= 0) {
            // NaN from a C caller is bad input, whose cause is printed at every level.
            throw new InvalidInputException(inform.status, inform.message);
        }
        return inform.status.code();
    }

    private int codeOf(Request request) {
        for (Map.Entry<Integer, Request> numbered : requests.entrySet()) {
            if (numbered.getValue() == request) {
                return numbered.getKey();
            }
        }
        throw new IllegalStateException(request + " has no number");
    }

    /** A view of an array of the caller's, whose length is the parameter {@code dimension}. */
    static DoubleBuffer vector(Call call, String name, String dimension) {
        int length = Require.size(dimension, call.integer(dimension), 1);
        if (length > MAX_LENGTH) {
            throw new InvalidInputException(dimension + " is " + length + " but must be at most " + MAX_LENGTH);
        }
        return Memory.ALL
                .asSlice(call.address(name), length * Memory.REAL.byteSize())
                .asByteBuffer()
                .order(ByteOrder.nativeOrder())
                .asDoubleBuffer();
    }
}
