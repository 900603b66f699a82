package org.galahad4j.ordering;

import static org.galahad4j.ordering.Separator.CUT;

import java.util.Arrays;

/**
 * Improves a separator in the manner of Fiduccia and Mattheyses, as Ashcraft and Liu (1994) adapt it to vertex cuts. A
 * pass moves cut vertices to one side, best first, which draws their neighbours on the other side into the cut. It
 * goes on through a run of bad moves, and then returns to the best state that it saw.
 */
final class SeparatorRefiner {
    private static final int MOST_PASSES = 20;

    /** Straightening a step in a cut takes a run of neutral moves about as long as the step. */
    private static final int LONGEST_BAD_RUN = 300;

    private static final int SHORTEST_BAD_RUN = 12;

    /** For a cut vertex, the weight that the cut loses if it moves. */
    private final int[] gains;

    /** A heap of gains, each above the number of its offer so that of equal gains the latest comes first. */
    private long[] heap = new long[64];

    private int[] offers = new int[64];
    private int heapSize;
    private int offerCount;

    /** The changes of this pass: v for a vertex that left the cut, and its complement for one that entered. */
    private int[] journal = new int[64];

    private int journalSize;

    SeparatorRefiner(int mostVertices) {
        gains = new int[mostVertices];
    }

    void refine(Separator separator) {
        int side = separator.totals[Separator.LEFT] < separator.totals[Separator.RIGHT] ? 0 : 1;
        for (int pass = 0, idle = 0; pass < MOST_PASSES && idle < 2; pass++, side ^= 1) {
            idle = improves(separator, (byte) side) ? 0 : idle + 1;
        }
    }

    private boolean improves(Separator separator, byte to) {
        byte from = (byte) (to ^ 1);
        heapSize = 0;
        offerCount = 0;
        journalSize = 0;
        for (int vertex : separator.cut) {
            enter(separator, vertex, from, false);
        }
        double bestCost = separator.cost();
        int bestJournalSize = 0;
        int patience = Math.clamp(separator.cut.length, SHORTEST_BAD_RUN, LONGEST_BAD_RUN);
        for (int badMoves = 0; heapSize > 0 && badMoves < patience; ) {
            int vertex = takeBest();
            if (separator.sides[vertex] == CUT) {
                move(separator, vertex, to, from);
                badMoves++;
                double cost = separator.cost();
                if (cost < bestCost) {
                    bestCost = cost;
                    bestJournalSize = journalSize;
                    badMoves = 0;
                }
            }
        }
        while (journalSize > bestJournalSize) {
            int change = journal[--journalSize];
            place(separator, change < 0 ? ~change : change, change < 0 ? from : CUT);
        }
        if (journalSize > 0) {
            listCut(separator);
        }
        return journalSize > 0;
    }

    private void move(Separator separator, int vertex, byte to, byte from) {
        int[] starts = separator.graph.graph().starts();
        int[] neighbours = separator.graph.graph().neighbours();
        place(separator, vertex, to);
        note(vertex);
        for (int p = starts[vertex]; p < starts[vertex + 1]; p++) {
            int drawn = neighbours[p];
            if (separator.sides[drawn] == from) {
                place(separator, drawn, CUT);
                note(~drawn);
                enter(separator, drawn, from, true);
            }
        }
    }

    /** Offers a cut vertex. One that has just left the other side no longer holds its neighbours in the cut. */
    private void enter(Separator separator, int vertex, byte from, boolean isNew) {
        int[] starts = separator.graph.graph().starts();
        int[] neighbours = separator.graph.graph().neighbours();
        int[] weights = separator.graph.weights();
        int gain = weights[vertex];
        for (int p = starts[vertex]; p < starts[vertex + 1]; p++) {
            int neighbour = neighbours[p];
            if (separator.sides[neighbour] == from) {
                gain -= weights[neighbour];
            } else if (isNew && separator.sides[neighbour] == CUT) {
                offer(neighbour, gains[neighbour] + weights[vertex]);
            }
        }
        offer(vertex, gain);
    }

    private static void place(Separator separator, int vertex, byte side) {
        int weight = separator.graph.weights()[vertex];
        separator.totals[separator.sides[vertex]] -= weight;
        separator.totals[side] += weight;
        separator.sides[vertex] = side;
    }

    private void note(int change) {
        if (journalSize == journal.length) {
            journal = Arrays.copyOf(journal, 2 * journalSize);
        }
        journal[journalSize++] = change;
    }

    private void listCut(Separator separator) {
        int[] cut = new int[separator.cut.length + journalSize];
        int count = 0;
        for (int vertex : separator.cut) {
            if (separator.sides[vertex] == CUT) {
                cut[count++] = vertex;
            }
        }
        for (int k = 0; k < journalSize; k++) {
            if (journal[k] < 0 && separator.sides[~journal[k]] == CUT) {
                cut[count++] = ~journal[k];
            }
        }
        separator.cut = Arrays.copyOf(cut, count);
    }

    /** Gains only rise within a pass, so a vertex's older offers come out after it has moved, and are passed over. */
    private void offer(int vertex, int gain) {
        if (offerCount == offers.length) {
            offers = Arrays.copyOf(offers, 2 * offerCount);
            heap = Arrays.copyOf(heap, 2 * offerCount);
        }
        gains[vertex] = gain;
        offers[offerCount] = vertex;
        long key = (long) gain << Integer.SIZE | offerCount++;
        int at = heapSize++;
        for (; at > 0 && heap[(at - 1) / 2] < key; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = key;
    }

    private int takeBest() {
        int vertex = offers[(int) heap[0]];
        long key = heap[--heapSize];
        int at = 0;
        for (int child = 1; child < heapSize; at = child, child = 2 * at + 1) {
            child += child + 1 < heapSize && heap[child + 1] > heap[child] ? 1 : 0;
            if (heap[child] <= key) {
                break;
            }
            heap[at] = heap[child];
        }
        heap[at] = key;
        return vertex;
    }
}
