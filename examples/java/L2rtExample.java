import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.subproblem.l2rt.L2rt;
import org.galahad4j.subproblem.l2rt.L2rtResult;

/** Fits a line to three points, by the norm of the residual and a quadratic penalty. */
public final class L2rtExample {
    private L2rtExample() {}

    public static void main(String[] arguments) {
        int[] rows = {0, 0, 1, 1, 2, 2};
        int[] columns = {0, 1, 0, 1, 0, 1};
        GeneralMatrix a = GeneralPattern.coordinate(3, 2, rows, columns).withValues(new double[] {1, 1, 1, 2, 1, 3});
        double[] b = {2, 3, 5};

        L2rtResult result = L2rt.solve(a, b, 2, 0.1, 0);

        System.out.printf("y = %.4f + %.4f t, residual %.4f%n", result.x()[0], result.x()[1], result.inform().rNorm);
        if (!result.status().isSuccess()) {
            throw new IllegalStateException(result.inform().message);
        }
    }
}
