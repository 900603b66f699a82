import java.util.Arrays;
import java.util.List;
import org.galahad4j.methods.constrained.ConstrainedProblem;
import org.galahad4j.methods.constrained.ExactPenalty;
import org.galahad4j.nonlinear.Problem;

/** Minimizes x + y on the unit circle, where x is at least -1/2. */
public final class ConstrainedExample {
    private ConstrainedExample() {}

    public static void main(String[] arguments) {
        var sum = Problem.of(x -> x[0] + x[1], (_, g) -> Arrays.fill(g, 1));
        var circle = Problem.of(x -> x[0] * x[0] + x[1] * x[1] - 1, (x, g) -> Arrays.setAll(g, j -> 2 * x[j]));
        var bound = Problem.of(x -> x[0] + 0.5, (_, g) -> Arrays.setAll(g, j -> j == 0 ? 1 : 0));
        var problem = new ConstrainedProblem(sum, List.of(circle), List.of(bound));

        var result = ExactPenalty.minimize(problem, new double[] {1, -1});
        IO.println("x = " + Arrays.toString(result.x()) + ", multipliers " + result.inform().multipliers);
        System.exit(result.status().isSuccess() && Math.abs(result.value() + 0.5 + Math.sqrt(0.75)) < 1e-4 ? 0 : 1);
    }
}
