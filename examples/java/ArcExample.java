import java.util.Arrays;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.nonlinear.DerivativeChecker;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.arc.Arc;

/** Checks the derivatives of Rosenbrock's function, and watches ARC minimize it. */
public final class ArcExample {
    private ArcExample() {}

    public static void main(String[] arguments) {
        Problem problem = Problem.of(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2), (x, g) -> {
                    g[1] = 200 * (x[1] - x[0] * x[0]);
                    g[0] = -2 * x[0] * g[1] - 2 * (1 - x[0]);
                })
                .withHessian(SymmetricPattern.dense(2), (x, h) -> {
                    h[0] = 1200 * x[0] * x[0] - 400 * x[1] + 2;
                    h[1] = -400 * x[0];
                    h[2] = 200;
                });
        double[] x = {-1.2, 1};
        var mistakes = DerivativeChecker.check(problem, x);
        mistakes.forEach(System.out::println);

        try (Arc arc = Arc.initialize()) {
            arc.setListener(iteration -> {
                System.out.println(iteration.number() + ": " + iteration.value());
                return true; // false would stop the run
            });
            var status = arc.solve(problem, x);
            System.out.println(status + " at " + Arrays.toString(x)); // (1, 1)
            System.exit(status.isSuccess() && mistakes.isEmpty() ? 0 : 1);
        }
    }
}
