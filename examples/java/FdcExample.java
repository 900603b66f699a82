import java.util.Arrays;
import org.galahad4j.linear.fdc.Fdc;
import org.galahad4j.matrix.GeneralPattern;

/** Finds the redundant one of three equations. */
class FdcExample {
    void main() {
        var a = GeneralPattern.dense(3, 4).withValues(1, 2, 3, 4, 2, -4, 6, -8, 0, 5, 0, 10);
        var result = Fdc.find(a, new double[] {5, 10, 0});
        IO.println("dependent rows: " + Arrays.toString(result.dependentRows()));
        System.exit(result.status().isSuccess() && result.dependentRows().length == 1 ? 0 : 1);
    }
}
