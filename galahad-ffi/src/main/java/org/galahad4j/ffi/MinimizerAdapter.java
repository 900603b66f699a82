package org.galahad4j.ffi;

import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.QuadraticMinimizer;
import org.galahad4j.nonlinear.Request;

/** ARC, TRU and CAT, whose C calls are the same. All four solves drive the solver's reverse communication. */
abstract class MinimizerAdapter extends Adapter<QuadraticMinimizer<?, ?>> {
    /** The status that starts a solve, and that an import leaves. */
    private static final int READY = 1;

    private int n;
    private int valueCount;

    MinimizerAdapter(QuadraticMinimizer<?, ?> solver) {
        super(solver);
    }

    @Override
    final int statusAfterControls() {
        return READY;
    }

    @Override
    final int invoke(Call call) {
        return switch (call.verb()) {
            case "import" -> importProblem(call);
            case "solve_with_mat", "solve_without_mat" -> solveWithCallbacks(call);
            case "solve_reverse_with_mat", "solve_reverse_without_mat" -> solveReverse(call);
            default -> throw call.unknownVerb();
        };
    }

    private int importProblem(Call call) {
        n = 0;
        Status status;
        if (call.text("H_type").strip().equalsIgnoreCase("absent")) {
            valueCount = 0;
            status = solver.importProblem(call.integer("n"));
        } else {
            SymmetricPattern pattern = pattern(call, "H_").symmetric(call.integer("n"));
            valueCount = pattern.valueCount();
            status = solver.importProblem(pattern);
        }
        n = status.isSuccess() ? call.integer("n") : 0;
        return status.isSuccess() ? READY : status.code();
    }

    private int solveWithCallbacks(Call call) {
        checkArguments(call);
        try (MinimizerCallbacks callbacks = new MinimizerCallbacks(call, n, valueCount)) {
            for (Request request = start(call); request != Request.DONE; ) {
                request = solver.resume(callbacks.answer(request, solver));
            }
        } finally {
            solver.abandon();
        }
        return writeAnswer(call);
    }

    private int solveReverse(Call call) {
        checkArguments(call);
        call.address("eval_status");
        int entry = call.readInteger("status");
        Request request = entry <= READY ? start(call) : resume(call, entry);
        if (request == Request.DONE) {
            return writeAnswer(call);
        }
        if (request == Request.HESSIAN_PRODUCT || request == Request.PRECONDITIONER) {
            call.write("v", solver.vector());
        }
        if (request == Request.HESSIAN_PRODUCT) {
            // The caller adds the product to u.
            Memory.clear(call.address("u"), Memory.REAL.byteSize() * n);
        }
        call.write("x", solver.point());
        // Callers whose evaluations never fail leave this uninitialized.
        call.write("eval_status", 0);
        return request.code();
    }

    private Request start(Call call) {
        double[] x = call.reals("x", n);
        return call.verb().endsWith("with_mat") ? solver.startWithMat(x) : solver.startWithoutMat(x);
    }

    private Request resume(Call call, int entry) {
        Request request = solver.request();
        if (entry != request.code()) {
            throw new InvalidInputException(
                    Status.BAD_INPUT_STATUS, "status is " + entry + ", which was not requested; 1 starts a solve");
        }
        boolean evaluated = call.readInteger("eval_status") == 0;
        if (evaluated) {
            switch (request) {
                case OBJECTIVE -> solver.answer()[0] = call.real("f");
                case GRADIENT -> call.read("g", solver.answer());
                case HESSIAN -> {
                    requireRoomForHessian(call);
                    call.read("H_val", solver.answer());
                }
                default -> call.read("u", solver.answer());
            }
        }
        return solver.resume(evaluated);
    }

    private void requireRoomForHessian(Call call) {
        if (!call.signature().has("ne")) {
            throw new InvalidInputException(Status.CALL_ORDER, "the solve was started with the Hessian's matrix");
        }
        if (call.integer("ne") < valueCount) {
            throw new InvalidInputException("ne is " + call.integer("ne") + " but H has " + valueCount + " values");
        }
    }

    private void checkArguments(Call call) {
        call.dimension("n", Require.after("import", n > 0 ? n : null));
        call.address("x");
        call.address("g");
    }

    private int writeAnswer(Call call) {
        Status status = solver.information().status;
        if (status != Status.ALLOCATION_FAILED) {
            call.write("x", solver.point());
            double[] gradient = solver.gradient();
            if (!Double.isNaN(gradient[0])) {
                call.write("g", gradient);
            }
        }
        return status.code();
    }
}
