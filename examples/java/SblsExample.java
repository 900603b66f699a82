import java.util.Arrays;
import org.galahad4j.linear.sbls.Sbls;
import org.galahad4j.matrix.GeneralPattern;
import org.galahad4j.matrix.SymmetricPattern;

/** Solves the saddle-point system [H A'; A -C] (x, y) = (a, b). */
class SblsExample {
    void main() {
        var h = SymmetricPattern.dense(3).withValues(1, 0, 2, 4, 0, 3); // the lower triangle, by rows
        var a = GeneralPattern.dense(2, 3).withValues(2, 1, 0, 0, 1, 1);
        var c = SymmetricPattern.dense(2).withValues(0, 1, 0);
        var result = Sbls.solve(h, a, c, new double[] {7, 4, 8, 2, 1});
        IO.println("(x, y) = " + Arrays.toString(result.solution()));
        System.exit(result.status().isSuccess() && !result.inform().perturbed ? 0 : 1);
    }
}
