import java.util.Arrays;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.nrek.Nrek;
import org.galahad4j.subproblem.nrek.NrekResult;

/** Minimizes an indefinite quadratic with a cubic regularisation. */
public final class NrekExample {
    private NrekExample() {}

    public static void main(String[] arguments) {
        SymmetricMatrix h = SymmetricPattern.dense(3).withValues(1, 0, 2, 4, 0, 3);
        NrekResult result = Nrek.solve(h, new double[] {5, 0, 4}, 3, 4);
        System.out.println("x = " + Arrays.toString(result.x()) + ", objective " + result.inform().objRegularized);
        System.exit(result.status().isSuccess() ? 0 : 1);
    }
}
