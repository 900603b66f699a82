import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.subproblem.trs.Trs;

/** Minimizes c'x + x'Hx/2 subject to ||x|| <= 1. */
class TrsExample {
    void main() {
        var h = SymmetricPattern.dense(3).withValues(1, 0, 2, 4, 0, 3); // the lower triangle, by rows
        var result = Trs.solve(h, new double[] {5, 0, 4}, 1.0);
        IO.println("objective " + result.inform().obj + ", multiplier " + result.inform().multiplier); // -4.5 and 4
        System.exit(result.status().isSuccess() ? 0 : 1);
    }
}
