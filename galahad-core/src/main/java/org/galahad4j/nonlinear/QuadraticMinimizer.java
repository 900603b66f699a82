package org.galahad4j.nonlinear;

import java.util.function.Supplier;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Vectors;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.quadratic.Conversation;
import org.galahad4j.nonlinear.quadratic.SecondDerivatives;
import org.galahad4j.nonlinear.quadratic.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The calls that ARC, TRU and CAT share. {@link #solve} minimizes a problem given by lambdas. Reverse communication
 * does the same for a caller who keeps control:
 *
 * {@snippet :
 * solver.importProblem(pattern);
 * for (Request request = solver.startWithMat(x); request != Request.DONE; request = solver.resume(true)) {
 *     evaluate(request, solver.point(), solver.answer());
 * }
 * }
 *
 * @param <C> the method's options
 * @param <I> the method's report
 */
public abstract class QuadraticMinimizer<C extends QuadraticControl, I extends QuadraticInform>
        extends Minimizer<C, I> {
    private static final String IMPORT = "import";

    private final String step;
    private final Supplier<I> newInform;
    private @Nullable Workspace workspace;
    private @Nullable Conversation conversation;

    /** For this library's own methods, which are told apart by the class of their control. */
    protected QuadraticMinimizer(String name, C control, Supplier<I> newInform) {
        super(Require.present("control", control), newInform.get());
        step = name + " solve";
        this.newInform = newInform;
    }

    /** Minimizes from {@code x}, which is overwritten with the last accepted point. No import is needed. */
    public final Status solve(Problem problem, double[] x) {
        return run(step, () -> {
            SymmetricPattern pattern =
                    Require.present("problem", problem).hessianPattern().orElse(null);
            int n = pattern == null ? Require.present("x", x).length : pattern.order();
            if (control.norm == Norm.USER && problem.preconditioner().isEmpty()) {
                throw new InvalidInputException(
                        Status.MISSING_ARGUMENT, "the norm is the caller's, but the problem has no preconditioner");
            }
            Workspace space = workspace != null && workspace.suits(n, pattern) ? workspace : prepare(n, pattern);
            Conversation started = begin(space, x, SecondDerivatives.of(problem, control.hessianAvailable));
            try {
                started.answerFrom(problem);
            } finally {
                Vectors.copy(started.point(), x);
            }
            return Status.SUCCESS;
        });
    }

    /** Prepares reverse communication about a function whose Hessian has this pattern. */
    public final Status importProblem(SymmetricPattern pattern) {
        return run(IMPORT, () -> {
            release();
            Require.present("pattern", pattern).requireInRange("H");
            prepare(pattern.order(), pattern);
            return Status.SUCCESS;
        });
    }

    /** Prepares reverse communication about a function of n unknowns, whose Hessian's matrix is absent. */
    public final Status importProblem(int n) {
        return run(IMPORT, () -> {
            prepare(n, null);
            return Status.SUCCESS;
        });
    }

    /** Starts from {@code x} a run that asks for the Hessian's values. Any run in progress is dropped. */
    public final Request startWithMat(double[] x) {
        return start(x, SecondDerivatives.MATRIX);
    }

    /** Starts from {@code x} a run that asks for the Hessian's products. Any run in progress is dropped. */
    public final Request startWithoutMat(double[] x) {
        return start(x, SecondDerivatives.PRODUCTS);
    }

    private Request start(double[] x, SecondDerivatives known) {
        run(step, () -> {
            begin(Require.after(IMPORT, workspace), x, known);
            return Status.SUCCESS;
        });
        return request();
    }

    /**
     * Takes the {@link #answer} to the last request, and runs to the next. After {@link Request#DONE}, {@link
     * #information} has the status.
     *
     * @param evaluated false if there is no answer at this point
     */
    public final Request resume(boolean evaluated) {
        run(step, () -> {
            inProgress().resume(evaluated);
            return Status.SUCCESS;
        });
        return request();
    }

    /** Ends any run in progress at its last accepted point, and removes its alive file. */
    public final void abandon() {
        if (conversation != null) {
            conversation.close();
        }
    }

    /** The request that awaits an answer, or {@link Request#DONE}. */
    public final Request request() {
        return conversation == null ? Request.DONE : conversation.request();
    }

    /** The point that the request is about, or at the end the last accepted one. This is not a copy: do not change it. */
    public final double[] point() {
        return Require.after("start", conversation).point();
    }

    /** The vector whose product is requested. This is not a copy: do not change it. */
    public final double[] vector() {
        return inProgress().vector();
    }

    /** The array to overwrite with the answer to the request. For the objective it has one entry. */
    public final double[] answer() {
        return inProgress().answer();
    }

    /** A copy of the gradient at the last accepted point; all NaN if the run ended without it. */
    public final double[] gradient() {
        return Require.after("solve", conversation).gradient();
    }

    /** The one-call form: solves from a copy of {@code start}, and closes this solver. */
    protected final MinimizerResult<I> solveOnce(Problem problem, double[] start) {
        try (this) {
            double[] x = Require.present("start", start).clone();
            solve(problem, x);
            return result(x);
        }
    }

    private Conversation inProgress() {
        if (conversation == null || conversation.request() == Request.DONE) {
            throw new InvalidInputException(Status.BAD_INPUT_STATUS, "no request awaits an answer: start a run");
        }
        return conversation;
    }

    private Workspace prepare(int n, @Nullable SymmetricPattern pattern) {
        release();
        workspace = new Workspace(n, pattern, control);
        return workspace;
    }

    private Conversation begin(Workspace space, double[] x, SecondDerivatives known) {
        endConversation();
        inform = newInform.get();
        conversation = new Conversation(space, known, control, inform, x, listener());
        return conversation;
    }

    private void endConversation() {
        abandon();
        conversation = null;
    }

    @Override
    protected final void release() {
        endConversation();
        workspace = null;
    }
}
