package org.galahad4j.precondition.psls;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Require;
import org.galahad4j.kernel.Workers;
import org.galahad4j.linear.sls.Ordering;
import org.galahad4j.matrix.SymmetricMatrix;
import org.galahad4j.matrix.SymmetricPattern;
import org.galahad4j.ordering.Bandwidth;
import org.galahad4j.ordering.EliminationTree;
import org.galahad4j.ordering.FillReducer;
import org.galahad4j.ordering.Graph;
import org.galahad4j.ordering.Permutations;
import org.galahad4j.precondition.support.DropRule;
import org.galahad4j.precondition.support.IncompleteCholesky;
import org.galahad4j.precondition.support.Scales;
import org.galahad4j.precondition.support.ShiftRule;
import org.galahad4j.precondition.support.TriangularFactor;

/** Does the work on the pattern for the preconditioner that the controls choose. */
record Recipe(PslsControl control, PslsInform inform) {
    Preconditioner choice() {
        return control.preconditioner == Preconditioner.AUTOMATIC ? Preconditioner.DIAGONAL : control.preconditioner;
    }

    /** The controls that an analysis depends on. It is good for as long as they stay equal. */
    Object key() {
        return List.of(
                choice(),
                control.semiBandwidth,
                control.getSemiBandwidth,
                control.symmetricLinearSolver,
                control.definiteLinearSolver,
                control.slsControl.ordering,
                control.slsControl.nodeAmalgamation,
                control.slsControl.fullRowThreshold,
                control.mi28Control.iorder);
    }

    Method methodFor(SymmetricMatrix a) {
        inform.preconditioner = choice();
        inform.semiBandwidth = control.getSemiBandwidth ? semiBandwidth(a.pattern()) : 0;
        inform.reorderedSemiBandwidth = inform.semiBandwidth;
        inform.semiBandwidthUsed = 0;
        return switch (choice()) {
            case NONE -> new DiagonalMethod(a.order(), _ -> 1);
            case AUTOMATIC, DIAGONAL -> new DiagonalMethod(a.order(), j -> raisedDiagonal(a.diagonal(j)));
            case BAND -> band(a, Permutations.identity(a.order()));
            case REORDERED_BAND -> reorderedBand(a);
            case SCHNABEL_ESKOW -> new DefiniteFirst(a, control, inform, () -> modified(a));
            case GILL_MURRAY_PONCELEON_SAUNDERS -> new AbsolutePivots(a, control, inform);
            case LIN_MORE -> linMore(a);
            case SCOTT_TUMA -> orderedScottTuma(a);
            case MUNKSGAARD ->
                throw new InvalidInputException(Status.UNKNOWN_PRECONDITIONER, "there is no preconditioner 8");
        };
    }

    private static int semiBandwidth(SymmetricPattern pattern) {
        int[] starts = pattern.columnStarts();
        int widest = 0;
        for (int j = 0; j < pattern.order(); j++) {
            if (starts[j] < starts[j + 1]) {
                widest = Math.max(widest, pattern.rowIndices()[starts[j + 1] - 1] - j);
            }
        }
        return widest;
    }

    private double raisedDiagonal(double entry) {
        double raised = Math.max(Math.abs(entry), Require.finite("min_diagonal", control.minDiagonal));
        double positive = raised > 0 ? raised : 1;
        inform.perturbed |= positive != entry;
        return positive;
    }

    private Method reorderedBand(SymmetricMatrix a) {
        Graph graph = Graph.of(a.pattern());
        int[] order = Bandwidth.narrowOrder(graph);
        inform.reorderedSemiBandwidth = Bandwidth.of(graph, order);
        return band(a, order);
    }

    private Method band(SymmetricMatrix a, int[] order) {
        return new Selection(a, order, Math.max(0, control.semiBandwidth), band -> {
            inform.semiBandwidthUsed = semiBandwidth(band.pattern());
            ModifiedCholesky cholesky = new ModifiedCholesky(band);
            return new FactorMethod(band, inform, () -> SchnabelEskow.band(band, cholesky, inform));
        });
    }

    private Method modified(SymmetricMatrix a) {
        EliminationTree tree = eliminationTree(a.pattern(), control.slsControl.ordering);
        FilledPattern.requireEntries(tree.entries());
        return Selection.of(a, tree.order(), ordered -> {
            ModifiedCholesky cholesky = new ModifiedCholesky(ordered);
            return new FactorMethod(ordered, inform, () -> SchnabelEskow.full(ordered, cholesky, inform));
        });
    }

    private static EliminationTree eliminationTree(SymmetricPattern pattern, Ordering ordering) {
        Graph graph = Graph.of(pattern);
        return switch (ordering) {
            case BANDWIDTH -> EliminationTree.of(graph, Bandwidth.narrowOrder(graph));
            case MINIMUM_DEGREE -> new FillReducer(pattern, graph, 1).minimumDegree();
            case NESTED_DISSECTION -> new FillReducer(pattern, graph, 1).nestedDissection(Workers.available());
            case AUTOMATIC, SOLVER_DEFAULT -> new FillReducer(pattern, graph, 1).automatic(Workers.available());
        };
    }

    private Method linMore(SymmetricMatrix a) {
        IncompleteCholesky cholesky = new IncompleteCholesky(a);
        return new FactorMethod(a, inform, () -> {
            DropRule drops = DropRule.largest(control.icfsVectors);
            cholesky.factorize(Scales.byNorms(a), drops, ShiftRule.doubling(0), new Log(control));
            return finish(cholesky);
        });
    }

    private Method orderedScottTuma(SymmetricMatrix a) {
        inform.mi28Info.bandBefore = semiBandwidth(a.pattern());
        return switch (control.mi28Control.iorder) {
            case 1, 6 -> Selection.of(a, Bandwidth.reverseCuthillMcKee(Graph.of(a.pattern())), this::scottTuma);
            case 2 -> Selection.of(a, FillReducer.minimumDegree(a.pattern()), this::scottTuma);
            case 4 -> Selection.of(a, byDegree(Graph.of(a.pattern())), this::scottTuma);
            case 5 ->
                Selection.of(
                        a,
                        eliminationTree(a.pattern(), Ordering.NESTED_DISSECTION).order(),
                        this::scottTuma);
            default -> scottTuma(a);
        };
    }

    private static int[] byDegree(Graph graph) {
        return IntStream.range(0, graph.size())
                .boxed()
                .sorted(Comparator.comparingInt(graph::degree))
                .mapToInt(v -> v)
                .toArray();
    }

    private Method scottTuma(SymmetricMatrix a) {
        inform.mi28Info.bandAfter = semiBandwidth(a.pattern());
        IncompleteCholesky cholesky = new IncompleteCholesky(a);
        return new FactorMethod(a, inform, () -> {
            Mi28Control options = control.mi28Control;
            DropRule drops = options.dropRule(control.mi28Lsize, control.mi28Rsize);
            cholesky.factorize(options.scales(a), drops, options.shiftRule(), new Log(control));
            inform.mi28Info.alpha = cholesky.shift();
            inform.mi28Info.nrestart = cholesky.attempts() - 1;
            inform.mi28Info.nshift = cholesky.shiftedAttempts();
            inform.mi28Info.sizeR = cholesky.intermediateEntries();
            return finish(cholesky);
        });
    }

    private TriangularFactor finish(IncompleteCholesky cholesky) {
        if (control.spaceCritical) {
            cholesky.trim();
        }
        inform.perturbed = cholesky.shift() > 0;
        return cholesky.factor();
    }
}
