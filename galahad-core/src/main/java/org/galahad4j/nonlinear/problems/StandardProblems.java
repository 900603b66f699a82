package org.galahad4j.nonlinear.problems;

import static org.galahad4j.nonlinear.problems.StandardProblem.UNKNOWN;
import static org.galahad4j.nonlinear.problems.Terms.sliding;
import static org.galahad4j.nonlinear.problems.Terms.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Require;

/**
 * The collection: problems of Moré, Garbow and Hillstrom, and scalable ones under their CUTEst names. A scalable
 * problem has at most 100 million unknowns, and takes time and memory in proportion to its Hessian's entries.
 */
public final class StandardProblems {
    /** Keeps every index that the formulas form within an int. */
    private static final int MOST_UNKNOWNS = 100_000_000;

    /** The dense Hessian of FMINSURF then has 50 million entries. */
    private static final int LONGEST_SIDE = 100;

    /** The least value of t^2 + 4 cos t. */
    private static final double NONCVXUN_TERM = 2.316808419788;

    private StandardProblems() {}

    /** Every problem, the scalable ones with about 100 unknowns. */
    public static List<StandardProblem> all() {
        List<StandardProblem> all = new ArrayList<>(SmallProblems.all());
        all.addAll(DenseProblems.all());
        all.addAll(List.of(
                extendedRosenbrock(100),
                chainedRosenbrock(100),
                extendedPowell(100),
                boundaryValue(100),
                broydenTridiagonal(100),
                broydenBanded(100),
                arwhead(100),
                box(100),
                cosine(100),
                scosine(100),
                noncvxun(100),
                dixmaanb(99),
                dixmaanf(99),
                dixmaanj(99),
                fminsurf(11)));
        return List.copyOf(all);
    }

    /** The problem of {@link #all} that has this name, in any case. */
    public static StandardProblem named(String name) {
        String wanted = Require.present("name", name).strip();
        List<StandardProblem> all = all();
        return all.stream()
                .filter(problem -> problem.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("name must be one of "
                        + all.stream().map(StandardProblem::name).toList()));
    }

    /** Rosenbrock's function in each of n / 2 separate pairs, for an even n. */
    public static StandardProblem extendedRosenbrock(int n) {
        return new StandardProblem(
                "extended-rosenbrock",
                rosenbrockStart(size(n, 2, 2)),
                0,
                sliding(n / 2, 2, 2, StandardProblems::valley));
    }

    /** Rosenbrock's function in each pair of neighbours, which gives a tridiagonal Hessian. */
    public static StandardProblem chainedRosenbrock(int n) {
        return new StandardProblem(
                "chained-rosenbrock",
                rosenbrockStart(size(n, 2, 1)),
                0,
                sliding(n - 1, 1, 2, StandardProblems::valley));
    }

    private static double[] rosenbrockStart(int n) {
        return point(n, j -> j % 2 == 0 ? -1.2 : 1);
    }

    @SuppressWarnings("UnusedVariable") // the signature is that of every formula
    private static Dual valley(int i, Dual[] x) {
        return x[0].minus(1).square().plus(100, x[1].minus(x[0].square()).square());
    }

    /** Powell's function, whose Hessian is singular at the solution, in each of n / 4 separate blocks. */
    public static StandardProblem extendedPowell(int n) {
        double[] block = {3, -1, 0, 1};
        return new StandardProblem(
                "extended-powell",
                point(size(n, 4, 4), j -> block[j % 4]),
                0,
                sliding(
                        n / 4,
                        4,
                        4,
                        (_, x) -> x[0].plus(10, x[1])
                                .square()
                                .plus(5, x[2].minus(x[3]).square())
                                .plus(x[1].plus(-2, x[2]).square().square())
                                .plus(10, x[0].minus(x[3]).square().square())));
    }

    /** The squared residuals of a discretised two-point boundary-value problem. */
    public static StandardProblem boundaryValue(int n) {
        double h = 1.0 / (size(n, 1, 1) + 1);
        return new StandardProblem(
                "boundary-value",
                point(n, j -> (j + 1) * h * ((j + 1) * h - 1)),
                0,
                bandResiduals(
                        n,
                        1,
                        1,
                        (i, x) -> x[1].times(2)
                                .minus(x[0])
                                .minus(x[2])
                                .plus(h * h / 2, x[1].plus((i + 1) * h + 1).cube())));
    }

    /** The squared residuals of Broyden's tridiagonal equations. */
    public static StandardProblem broydenTridiagonal(int n) {
        return new StandardProblem(
                "broyden-tridiagonal",
                point(size(n, 1, 1), _ -> -1),
                0,
                bandResiduals(
                        n,
                        1,
                        1,
                        (_, x) -> x[1].times(3)
                                .plus(-2, x[1].square())
                                .minus(x[0])
                                .plus(-2, x[2])
                                .plus(1)));
    }

    /** The squared residuals of Broyden's banded equations. */
    public static StandardProblem broydenBanded(int n) {
        return new StandardProblem(
                "broyden-banded",
                point(size(n, 1, 1), _ -> -1),
                0,
                bandResiduals(
                        n,
                        5,
                        1,
                        (_, x) -> sum(
                                        7,
                                        j -> j == 5
                                                ? x[j].times(2).plus(5, x[j].cube())
                                                : x[j].plus(x[j].square()).times(-1))
                                .plus(1)));
    }

    /** Squares of which the ith sees the unknowns from i - below to i + above; those beyond the ends are zero. */
    private static Terms bandResiduals(int n, int below, int above, Terms.Formula residual) {
        return new Terms(n, i -> Terms.range(Math.max(i - below, 0), Math.min(i + above + 1, n)), (i, x) -> {
                    Dual[] window = new Dual[below + 1 + above];
                    Arrays.fill(window, Dual.constant(0));
                    System.arraycopy(x, 0, window, Math.max(below - i, 0), x.length);
                    return residual.at(i, window);
                })
                .squared();
    }

    /** ARWHEAD: a quartic whose Hessian is an arrowhead. */
    public static StandardProblem arwhead(int n) {
        return new StandardProblem(
                "arwhead",
                point(size(n, 2, 1), _ -> 1),
                0,
                new Terms(
                        n - 1,
                        i -> new int[] {i, n - 1},
                        (_, x) -> x[0].square()
                                .plus(x[1].square())
                                .square()
                                .plus(-4, x[0])
                                .plus(3)));
    }

    /** BOX: a convex quartic whose Hessian has a diagonal and three dense rows. The optimum is known for n = 100. */
    public static StandardProblem box(int n) {
        int[] hubs = {0, size(n, 2, 1) / 2 - 1, n - 1};
        return new StandardProblem(
                "box",
                new double[n],
                n == 100 ? -11.2404 : UNKNOWN,
                new Terms(
                        3 * n,
                        k -> new int[] {k / 3, hubs[k % 3]},
                        (_, x) -> x[0].plus(x[1]).square()),
                sliding(n, 1, 1, (_, x) -> x[0].square().square().plus(-0.5, x[0])));
    }

    /** COSINE: a chain of cosines, with many local minima. */
    public static StandardProblem cosine(int n) {
        return cosines("cosine", point(size(n, 2, 1), _ -> 1));
    }

    /** SCOSINE: COSINE with unknowns whose scales differ by up to exp(12). */
    public static StandardProblem scosine(int n) {
        return cosines("scosine", point(size(n, 2, 1), j -> StrictMath.exp(12.0 * j / (n - 1))));
    }

    private static StandardProblem cosines(String name, double[] scale) {
        int n = scale.length;
        return new StandardProblem(
                name,
                point(n, j -> 1 / scale[j]),
                1 - n,
                sliding(
                        n - 1,
                        1,
                        2,
                        (i, x) -> x[0].times(scale[i])
                                .square()
                                .plus(-0.5 * scale[i + 1], x[1])
                                .cos()));
    }

    /** NONCVXUN: nonconvex, with a scattered pattern and many local minima. */
    public static StandardProblem noncvxun(int n) {
        return new StandardProblem(
                "noncvxun",
                point(size(n, 1, 1), j -> j + 1),
                NONCVXUN_TERM * n,
                new Terms(n, i -> new int[] {i, (2 * i + 1) % n, (3 * i + 2) % n}, (_, x) -> {
                    Dual t = x[0].plus(x[1]).plus(x[2]);
                    return t.square().plus(4, t.cos());
                }));
    }

    /** DIXMAANB, of Dixon and Maany, for a multiple of 3. */
    public static StandardProblem dixmaanb(int n) {
        return dixmaan("dixmaanb", n, 0);
    }

    /** DIXMAANF: DIXMAANB with a condition number of about n. */
    public static StandardProblem dixmaanf(int n) {
        return dixmaan("dixmaanf", n, 1);
    }

    /** DIXMAANJ: DIXMAANB with a condition number of about n squared. */
    public static StandardProblem dixmaanj(int n) {
        return dixmaan("dixmaanj", n, 2);
    }

    private static StandardProblem dixmaan(String name, int n, int power) {
        int m = size(n, 3, 3) / 3;
        double coupling = 0.0625;
        double[] weight = point(n, i -> StrictMath.pow((i + 1.0) / n, power));
        return new StandardProblem(
                name,
                point(n, _ -> 2),
                1,
                sliding(1, 0, 0, (_, _) -> Dual.constant(1)),
                sliding(n, 1, 1, (i, x) -> x[0].square().times(weight[i])),
                sliding(
                        n - 1,
                        1,
                        2,
                        (_, x) -> x[0].times(x[1].plus(x[1].square())).square().times(coupling)),
                new Terms(
                        2 * m,
                        i -> new int[] {i, i + m},
                        (_, x) -> x[0].times(x[1].square()).square().times(coupling)),
                new Terms(
                        m,
                        i -> new int[] {i, i + 2 * m},
                        (i, x) -> x[0].times(x[1]).times(coupling * weight[i])));
    }

    /** FMINSURF: a least surface with a free boundary, on a grid of 2 to 100 points a side. Its Hessian is dense. */
    public static StandardProblem fminsurf(int side) {
        if (Require.size("side", side, 2) > LONGEST_SIDE) {
            throw new InvalidInputException("side is " + side + " but must be at most " + LONGEST_SIDE);
        }
        int n = side * side;
        int last = side - 1;
        int cells = last * last;
        double[] start = point(
                n,
                k -> k % side % last == 0 || k / side % last == 0 ? 1 + (8.0 * (k % side) + 4 * (k / side)) / last : 0);
        Terms area = new Terms(
                cells,
                cell -> {
                    int corner = cell + cell / last;
                    return new int[] {corner, corner + side + 1, corner + 1, corner + side};
                },
                (_, x) -> x[0].minus(x[1])
                        .square()
                        .plus(x[2].minus(x[3]).square())
                        .times(cells / 2.0)
                        .plus(1)
                        .sqrt()
                        .times(1.0 / cells));
        Terms squaredMean = new Terms(
                n * n, k -> new int[] {k / n, k % n}, (_, x) -> x[0].times(x[1]).times(1.0 / n / n));
        return new StandardProblem("fminsurf", start, 1, area, squaredMean);
    }

    static double[] point(int n, IntToDoubleFunction coordinate) {
        double[] point = new double[n];
        Arrays.setAll(point, coordinate);
        return point;
    }

    private static int size(int n, int least, int multiple) {
        if (Require.size("n", n, least) > MOST_UNKNOWNS) {
            throw new InvalidInputException("n is " + n + " but must be at most " + MOST_UNKNOWNS);
        }
        if (n % multiple != 0) {
            throw new InvalidInputException("n is " + n + " but must be a multiple of " + multiple);
        }
        return n;
    }
}
