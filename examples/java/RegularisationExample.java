import org.galahad4j.methods.parametric.ParametricTrs;
import org.galahad4j.methods.regularisation.ArcDfo;

/** Minimizes Rosenbrock's function from values alone, and solves a trust-region subproblem in the hard case. */
void main() {
    var valley = ArcDfo.minimize(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2), new double[] {-1.2, 1});
    IO.println("minimizer " + Arrays.toString(valley.x()) + " after " + valley.inform().fEval + " values");

    double[] diagonal = {-1, 1, 2};
    var ball = ParametricTrs.solve((v, product) -> Arrays.setAll(product, i -> diagonal[i] * v[i]), new double[] {0, 1, 1}, 1);
    IO.println("objective " + ball.inform().obj + " at " + Arrays.toString(ball.x()));
    System.exit(valley.status().isSuccess() && ball.status().isSuccess() && ball.inform().hardCase ? 0 : 1);
}
