package org.galahad4j.kernel;

/**
 * The partial L D L' factorization of a front. It halves the columns recursively, so nearly all the work is in large
 * products; columns that find no stable pivot move to the end, and are tried again with better partners.
 */
public final class FrontEliminator {
    /** Narrow enough to stay in cache, and wide enough that a 2 by 2 pivot usually finds its partner inside. */
    private static final int PANEL_WIDTH = 16;

    /** A pivot that passes this threshold always exists, with a margin for rounding. */
    private static final double SURE_THRESHOLD = 0.1;

    public final Front front = new Front();
    public final Modifications modifications = new Modifications();

    private final SchurUpdate update;
    private final PanelEliminator panel;

    /** An eliminator that may be given up to this many threads. */
    public FrontEliminator(int threads) {
        this(new SchurUpdate(threads, Kernels::current));
    }

    FrontEliminator(SchurUpdate update) {
        this.update = update;
        panel = new PanelEliminator(front, update, modifications);
    }

    /**
     * Eliminates as many of the first {@code candidates} columns as the rule allows, and returns their number. With
     * threshold pivoting the rest of the front is then their Schur complement; otherwise it is so only if all went.
     */
    public int eliminate(PivotRule rule, int candidates, Workers workers) {
        update.runOn(workers);
        int done = eliminateRange(rule, 0, candidates);
        if (done < candidates) {
            if (rule.mode() != PivotRule.Mode.THRESHOLD) {
                return done;
            }
            done = retry(rule, done, candidates);
        }
        update.apply(front, 0, done, candidates, front.order());
        return done;
    }

    /** Takes up-to-date columns, and returns where those that failed begin; they are up to date again. */
    private int eliminateRange(PivotRule rule, int first, int end) {
        boolean pivoting = rule.mode() == PivotRule.Mode.THRESHOLD;
        if (end - first <= PANEL_WIDTH) {
            return pivoting ? panel.withPivoting(rule, rule.threshold(), first, end) : panel.inOrder(rule, first, end);
        }
        int middle = first + Math.ceilDiv(end - first, 2 * PANEL_WIDTH) * PANEL_WIDTH;
        int done = eliminateRange(rule, first, middle);
        if (done < middle && !pivoting) {
            return done;
        }
        update.apply(front, first, done, middle, end);
        int failed = middle - done;
        for (int k = 0; k < Math.min(failed, end - middle); k++) {
            front.swap(done + k, end - 1 - k);
        }
        int doneToo = eliminateRange(rule, done, end - failed);
        update.apply(front, done, doneToo, end - failed, end);
        return doneToo;
    }

    private int retry(PivotRule rule, int first, int end) {
        int done = first;
        for (int before = -1; end - done > PANEL_WIDTH && done > before; ) {
            before = done;
            pairUp(done, end);
            done = eliminateRange(rule, done, end);
        }
        done = panel.withPivoting(rule, rule.threshold(), done, end);
        if (rule.least() > 0) {
            panel.statically(rule.least(), done, end);
            return end;
        }
        boolean nowhereToDelay = end == front.order();
        return nowhereToDelay ? panel.withPivoting(rule, Math.min(rule.threshold(), SURE_THRESHOLD), done, end) : done;
    }

    /** Puts each column beside the one that it is most strongly coupled to, so that they meet in one panel. */
    private void pairUp(int first, int end) {
        for (int j = first; j + 2 < end; j += 2) {
            front.swap(j + 1, Math.max(j + 1, panel.bestPartner(j, j, end)));
        }
    }
}
