import java.util.Arrays;
import org.galahad4j.matrix.LinearOperator;
import org.galahad4j.methods.parametric.ParametricTrs;
import org.galahad4j.methods.regularisation.ArcDfo;
import org.galahad4j.nonlinear.Objective;

/** Minimizes Rosenbrock's function from values alone, and solves a trust-region subproblem in the hard case. */
class RegularisationExample {
    void main() {
        Objective rosenbrock = x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
        var valley = ArcDfo.minimize(rosenbrock, new double[] {-1.2, 1});
        IO.println("minimizer " + Arrays.toString(valley.x()) + " after " + valley.inform().fEval + " values");

        double[] diagonal = {-1, 1, 2};
        LinearOperator hessian = (v, product) -> Arrays.setAll(product, i -> diagonal[i] * v[i]);
        var ball = ParametricTrs.solve(hessian, new double[] {0, 1, 1}, 1);
        IO.println("objective " + ball.inform().obj + " at " + Arrays.toString(ball.x()));
        System.exit(valley.status().isSuccess() && ball.status().isSuccess() ? 0 : 1);
    }
}
