import java.util.Arrays;
import org.galahad4j.linear.uls.Uls;
import org.galahad4j.matrix.GeneralPattern;

/** Solves an unsymmetric system. */
class UlsExample {
    void main() {
        var a = GeneralPattern.dense(3, 3).withValues(11, 12, 0, 21, 22, 23, 0, 32, 33);
        var result = Uls.solve(a, new double[] {23, 66, 65});
        IO.println("rank " + result.inform().rank + ", x = " + Arrays.toString(result.x()));
        System.exit(result.status().isSuccess() ? 0 : 1);
    }
}
