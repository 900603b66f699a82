import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.dps.Dps;

/** Solves a trust-region problem and then a regularised one, with one factorization of H. */
class DpsExample {
    void main() {
        var h = SymmetricPattern.dense(3).withValues(1, 0, 2, 4, 0, 3); // the lower triangle, by rows
        double[] c = {0, 2, 0};
        double[] x = new double[3];
        try (Dps dps = Dps.initialize()) {
            boolean solved = dps.solveTrProblem(h, c, 0, 1.0, x).isSuccess();
            IO.println("with radius 1: " + dps.information().obj);
            solved &= dps.resolveRqProblem(c, 0, 3, 10, x).isSuccess();
            IO.println("with power 3 and weight 10: " + dps.information().objRegularized);
            System.exit(solved ? 0 : 1);
        }
    }
}
