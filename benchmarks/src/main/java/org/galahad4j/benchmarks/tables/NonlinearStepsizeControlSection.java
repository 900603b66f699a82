package org.galahad4j.benchmarks.tables;

import java.util.List;
import java.util.function.BiFunction;
import org.galahad4j.foundation.Status;
import org.galahad4j.methods.constrained.CompositeProblem;
import org.galahad4j.methods.constrained.FitNorm;
import org.galahad4j.methods.constrained.MeritInform;
import org.galahad4j.methods.constrained.NonlinearStepsize;
import org.galahad4j.methods.problems.Jet;
import org.galahad4j.nonlinear.Problem;
import org.galahad4j.nonlinear.problems.StandardProblems;

/** Each instance of the scheme beside its proved order. */
final class NonlinearStepsizeControlSection implements Section {
    private static final double COARSE = 1e-2;
    private static final double FINE = 1e-6;

    private record Instance(
            String name,
            double beta,
            boolean regularised,
            double order,
            BiFunction<NonlinearStepsize, double[], Status> solve) {}

    @Override
    public void write(Sheet sheet) {
        sheet.text("The paper has no experiment. On Rosenbrock's function, its residuals, or it and a squared "
                + "distance, every instance must converge, and its iterations must grow with 1/ε by no more "
                + "than the proved power.");
        sheet.table("instance", "iterations to 1e-2", "to 1e-6", "observed power", "proved");
        for (Instance instance : instances()) {
            MeritInform coarse = solve(instance, COARSE);
            MeritInform fine = solve(instance, FINE);
            double order = Math.log((double) fine.iter / coarse.iter) / Math.log(COARSE / FINE);
            sheet.row(
                    coarse.status.isSuccess() && fine.status.isSuccess() && order <= instance.order,
                    instance.name,
                    coarse.iter,
                    fine.iter,
                    order,
                    instance.order);
        }
    }

    private static List<Instance> instances() {
        Problem smooth = StandardProblems.extendedRosenbrock(2).problem();
        List<Problem> residuals =
                List.of(Jet.problem(2, x -> x[2].minus(x[1].pow(2)).times(10)), Jet.problem(2, x -> x[1].plus(-1)));
        List<Problem> objectives =
                List.of(smooth, Jet.problem(2, x -> x[1].plus(-2).pow(2).plus(x[2].pow(2))));
        return List.of(
                new Instance("trust region", 0, false, 2, (solver, x) -> solver.solve(smooth, x)),
                new Instance("ARC", 0, true, 2, (solver, x) -> solver.solve(smooth, x)),
                new Instance("Fan-Yuan", 1, false, 3, (solver, x) -> solver.solve(smooth, x)),
                new Instance("Nesterov", 1, true, 2, (solver, x) -> solver.solveLeastSquares(residuals, x)),
                new Instance("Zhang-Wang, Fan", 1, false, 3, (solver, x) -> solver.solveLeastSquares(residuals, x)),
                new Instance(
                        "composite",
                        0,
                        false,
                        2,
                        (solver, x) -> solver.solveComposite(CompositeProblem.fit(FitNorm.ONE, residuals), x)),
                new Instance("multiobjective", 0, false, 2, (solver, x) -> solver.solveMultiobjective(objectives, x)));
    }

    private static MeritInform solve(Instance instance, double epsilon) {
        NonlinearStepsize solver = NonlinearStepsize.initialize();
        solver.control().beta = instance.beta;
        solver.control().regularised = instance.regularised;
        solver.control().stopGAbsolute = epsilon;
        Status status = instance.solve.apply(solver, new double[] {-1.2, 1});
        MeritInform inform = solver.information();
        inform.status = status;
        return inform;
    }
}
