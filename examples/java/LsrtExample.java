import org.galahad4j.matrix.GeneralMatrix;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.subproblem.lsrt.Lsrt;
import org.galahad4j.subproblem.lsrt.LsrtResult;

/** Fits a line to three points, with a cubic penalty on its coefficients. */
public final class LsrtExample {
    private LsrtExample() {}

    public static void main(String[] arguments) {
        int[] rows = {0, 0, 1, 1, 2, 2};
        int[] columns = {0, 1, 0, 1, 0, 1};
        GeneralMatrix a = GeneralPattern.coordinate(3, 2, rows, columns).withValues(new double[] {1, 1, 1, 2, 1, 3});
        double[] b = {2, 3, 5};

        LsrtResult result = Lsrt.solve(a, b, 3, 0.1);

        System.out.printf("y = %.4f + %.4f t, residual %.4f%n", result.x()[0], result.x()[1], result.inform().rNorm);
        if (!result.status().isSuccess()) {
            throw new IllegalStateException(result.inform().message);
        }
    }
}
