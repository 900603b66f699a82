package org.galahad4j.ffi;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;

/** A call that ended in an exception, as a C caller learns of it: a status and a one-line cause. */
record Fault(Status status, String cause) {
    static Fault of(Throwable thrown) {
        if (thrown instanceof InvalidInputException mistake) {
            return new Fault(mistake.status(), String.valueOf(mistake.getMessage()));
        }
        if (thrown instanceof Failure failure) {
            return new Fault(failure.status(), String.valueOf(failure.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Fault(Status.ALLOCATION_FAILED, "out of memory");
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return new Fault(
                Status.INTERNAL_ERROR, "internal error: " + thrown + (trace.length > 0 ? " at " + trace[0] : ""));
    }

    String line(Call call) {
        return call.signature().name + ": " + cause + " (status " + status.code() + ")";
    }
}
