import java.util.Arrays;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.subproblem.glrt.Glrt;
import org.galahad4j.subproblem.glrt.GlrtResult;

/** Takes a cubic-regularisation step, knowing the Hessian only by products. */
public final class GlrtExample {
    private GlrtExample() {}

    public static void main(String[] arguments) {
        double[] c = new double[1000];
        Arrays.fill(c, 1);
        LinearOperator hessian = (v, product) -> Arrays.setAll(product, i -> Math.cos(i + 1) * v[i]);

        GlrtResult result = Glrt.solve(hessian, c, 3, 1);

        System.out.printf("objective %.6f, norm %.6f%n", result.inform().objRegularized, result.inform().xpoNorm);
        if (!result.status().isSuccess()) {
            throw new IllegalStateException(result.inform().message);
        }
    }
}
