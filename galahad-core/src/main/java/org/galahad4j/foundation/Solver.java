package org.galahad4j.foundation;

import java.util.function.Supplier;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;

/**
 * The lifecycle that all packages share: initialize, import, solve, information, and {@link #close} for terminate.
 *
 * <p>A caller's mistake throws {@link InvalidInputException}; a numerical outcome is a returned {@link Status}. One
 * solver serves one thread at a time, and separate solvers run at once.
 *
 * @param <C> the package's options
 * @param <I> the package's report
 */
public abstract class Solver<C extends Control, I extends Inform> implements AutoCloseable {
    /** The options, which the caller may change between calls. */
    protected final C control;

    /** The live report. */
    protected I inform;

    private boolean closed;

    protected Solver(C control, I inform) {
        this.control = control;
        this.inform = inform;
    }

    /** The options; change their fields to steer the next call. */
    public final C control() {
        return control;
    }

    /** A copy of the report on the last call. It remains available after {@link #close}. */
    @SuppressWarnings("unchecked") // a snapshot has the class of its original
    public final I information() {
        return (I) inform.snapshot();
    }

    /** Frees the workspace. Closing twice is harmless. */
    @Override
    public final void close() {
        closed = true;
        release();
    }

    /** Drops every large array and closes nested solvers. */
    protected abstract void release();

    /** Runs the body of a public method, and records how it ended in {@link #inform}. */
    protected final Status run(String step, Supplier<Status> body) {
        try {
            if (closed) {
                throw new InvalidInputException(Status.CALL_ORDER, step + " was called after terminate");
            }
            Status status = body.get();
            return record(status, status.isSuccess() ? "" : status.meaning());
        } catch (InvalidInputException mistake) {
            record(mistake.status(), String.valueOf(mistake.getMessage()));
            throw mistake;
        } catch (Failure failure) {
            boolean exhausted = failure.status() == Status.ALLOCATION_FAILED;
            return fail(step, failure.status(), (exhausted ? "out of memory: " : "") + failure.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return fail(step, Status.ALLOCATION_FAILED, "out of memory in " + step);
        }
    }

    private Status fail(String step, Status status, String cause) {
        record(status, cause);
        if (status == Status.ALLOCATION_FAILED) {
            inform.allocStatus = 1;
            inform.badAlloc = step;
        }
        if (control.printLevel > 0) {
            new Log(control).error(step + ": " + cause + " (status " + status.code() + ")");
        }
        return status;
    }

    private Status record(Status status, String message) {
        inform.status = status;
        inform.message = message;
        inform.allocStatus = 0;
        inform.badAlloc = "";
        return status;
    }
}
