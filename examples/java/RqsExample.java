import java.util.Arrays;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.rqs.Rqs;

/** Minimizes c'x + x'Hx/2 + (4/3) ||x||^3. */
class RqsExample {
    void main() {
        var h = SymmetricPattern.dense(3).withValues(1, 0, 2, 4, 0, 3); // the lower triangle, by rows
        var result = Rqs.solve(h, new double[] {5, 0, 4}, 3, 4);
        IO.println("objective " + result.inform().objRegularized + " at " + Arrays.toString(result.x()));
        System.exit(result.status().isSuccess() ? 0 : 1);
    }
}
