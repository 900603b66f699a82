package org.galahad4j.nonlinear.quadratic;

import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Stopwatch;
import org.galahad4j.nonlinear.IterationListener;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.QuadraticControl;
import org.galahad4j.nonlinear.QuadraticInform;
import org.galahad4j.nonlinear.Request;
import org.galahad4j.nonlinear.loop.Point;
import org.galahad4j.nonlinear.loop.Run;
import org.jspecify.annotations.Nullable;

/** One run of ARC, TRU or CAT, as a series of requests and answers. It closes itself when the run ends. */
public final class Conversation {
    private static final String ABANDONED = "the run was abandoned";

    /** The parts that hold factors, and are dropped at the end. */
    private record Live(Variant variant, Run run) {}

    private final Workspace workspace;
    private final QuadraticControl control;
    private final QuadraticInform inform;
    private final double[] value = new double[1];
    private @Nullable Live live;
    private boolean abandoned;

    public Conversation(
            Workspace workspace,
            SecondDerivatives known,
            QuadraticControl control,
            QuadraticInform inform,
            double[] x,
            IterationListener listener) {
        Stopwatch watch = Stopwatch.start();
        this.workspace = workspace;
        this.control = control;
        this.inform = inform;
        Variant variant = Variant.of(workspace, known, control, inform);
        inform.time.preprocess = watch.seconds();
        inform.time.total = inform.time.preprocess;
        live = new Live(variant, workspace.loop.start(variant.method(), x, inform, listener));
    }

    public Request request() {
        return live == null ? Request.DONE : live.run.request();
    }

    private Point asked() {
        return live == null ? workspace.loop.current() : live.run.asked();
    }

    public double[] point() {
        return asked().x;
    }

    public double[] vector() {
        return workspace.vector;
    }

    public double[] answer() {
        return switch (request()) {
            case OBJECTIVE -> value;
            case GRADIENT -> asked().gradient;
            case HESSIAN -> workspace.values;
            case HESSIAN_PRODUCT, PRECONDITIONER, DONE -> workspace.product;
        };
    }

    public double[] gradient() {
        Point current = workspace.loop.current();
        double[] gradient = current.gradient.clone();
        if (!current.hasGradient()) {
            Arrays.fill(gradient, Double.NaN);
        }
        return gradient;
    }

    /** Takes the answer, and runs to the next request. Any end but success is thrown as a failure. */
    public void resume(boolean evaluated) {
        if (!evaluated) {
            Arrays.fill(answer(), Double.NaN);
        }
        if (request() == Request.OBJECTIVE) {
            asked().value = value[0];
        }
        boolean goesOn = false;
        try {
            goesOn = live != null && live.run.resume();
        } finally {
            if (!goesOn) {
                end();
            }
        }
        requireNotAbandoned();
    }

    /** A lambda or a listener may have closed or restarted the solver. */
    private void requireNotAbandoned() {
        if (abandoned) {
            throw new Failure(Status.STOPPED_BY_USER, ABANDONED);
        }
    }

    /** Runs to the end on a problem's lambdas. */
    public void answerFrom(Problem problem) {
        try {
            for (Request request = request(); request != Request.DONE; request = request()) {
                double[] x = point();
                switch (request) {
                    case OBJECTIVE -> value[0] = problem.objective().value(x);
                    case GRADIENT -> problem.gradient().evaluate(x, answer());
                    case HESSIAN -> problem.hessian().orElseThrow().evaluate(x, answer());
                    case HESSIAN_PRODUCT ->
                        problem.hessianProduct().orElseThrow().multiply(x, vector(), answer());
                    default -> problem.preconditioner().orElseThrow().multiply(x, vector(), answer());
                }
                requireNotAbandoned();
                resume(true);
            }
        } finally {
            close();
        }
    }

    /** Abandons the run if it has not ended. Its report must then not claim success. */
    public void close() {
        if (live != null) {
            abandoned = true;
            inform.status = Status.STOPPED_BY_USER;
            inform.message = ABANDONED;
            end();
        }
    }

    private void end() {
        Live ending = live;
        live = null;
        if (ending != null) {
            ending.run.close();
            ending.variant.subproblems().finish(workspace.loop.size());
            if (control.spaceCritical) {
                workspace.dropHessian();
            }
        }
    }
}
