package org.galahad4j.ffi;

import java.lang.foreign.MemorySegment;
import org.galahad4j.ffi.generated.galahad_f;
import org.galahad4j.ffi.generated.galahad_g;
import org.galahad4j.ffi.generated.galahad_h$0;
import org.galahad4j.ffi.generated.galahad_hprod;
import org.galahad4j.ffi.generated.galahad_prec;
import org.galahad4j.nonlinear.QuadraticMinimizer;
import org.galahad4j.nonlinear.Request;

/** Answers a minimizer's requests by calling the C functions of one solve. Those that are never needed may be NULL. */
final class MinimizerCallbacks implements AutoCloseable {
    private final Callbacks callbacks;
    private final int n;
    private final MemorySegment x;
    private final MemorySegment operand;
    private final MemorySegment result;

    /** The Hessian has a vector of its own, because callers may set its constant entries only once. */
    private final MemorySegment hessian;

    /** Whether the last product was at this point. Every move begins with a value of the objective. */
    private boolean gotH;

    MinimizerCallbacks(Call call, int n, int valueCount) {
        this.n = n;
        callbacks = new Callbacks(call);
        x = callbacks.reals(n);
        operand = callbacks.reals(n);
        result = callbacks.reals(n);
        hessian = callbacks.reals(call.isGiven("eval_h") ? valueCount : 0);
    }

    /** Fills the solver's answer, and returns whether the evaluation succeeded. */
    boolean answer(Request request, QuadraticMinimizer<?, ?> solver) {
        Callbacks.put(solver.point(), x);
        MemorySegment data = callbacks.userdata();
        int status =
                switch (request) {
                    case OBJECTIVE -> galahad_f.invoke(callbacks.function("eval_f"), n, x, result, data);
                    case GRADIENT -> galahad_g.invoke(callbacks.function("eval_g"), n, x, result, data);
                    case HESSIAN ->
                        galahad_h$0.invoke(callbacks.function("eval_h"), n, solver.answer().length, x, hessian, data);
                    case HESSIAN_PRODUCT ->
                        galahad_hprod.invoke(
                                callbacks.function("eval_hprod"),
                                n,
                                x,
                                result.fill((byte) 0),
                                Callbacks.put(solver.vector(), operand),
                                gotH,
                                data);
                    default ->
                        galahad_prec.invoke(
                                callbacks.function("eval_prec"),
                                n,
                                x,
                                result,
                                Callbacks.put(solver.vector(), operand),
                                data);
                };
        gotH = request == Request.HESSIAN_PRODUCT || (gotH && request == Request.PRECONDITIONER);
        Callbacks.get(request == Request.HESSIAN ? hessian : result, solver.answer());
        return status == 0;
    }

    @Override
    public void close() {
        callbacks.close();
    }
}
