package org.galahad4j.linear.uls;

import java.util.Arrays;

/** Rows, or columns, in doubly linked lists by their number of entries. Empty ones are in no list. */
final class CountLists {
    static final int NONE = -1;

    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private final int[] listedCount;

    CountLists(int lines, int greatestCount) {
        heads = new int[greatestCount + 1];
        next = new int[lines];
        previous = new int[lines];
        listedCount = new int[lines];
        Arrays.fill(heads, NONE);
    }

    int first(int count) {
        return count < heads.length ? heads[count] : NONE;
    }

    int next(int line) {
        return next[line];
    }

    void move(int line, int count) {
        if (listedCount[line] > 0) {
            unlink(line);
        }
        listedCount[line] = count;
        if (count > 0) {
            next[line] = heads[count];
            previous[line] = NONE;
            if (heads[count] != NONE) {
                previous[heads[count]] = line;
            }
            heads[count] = line;
        }
    }

    private void unlink(int line) {
        if (previous[line] == NONE) {
            heads[listedCount[line]] = next[line];
        } else {
            next[previous[line]] = next[line];
        }
        if (next[line] != NONE) {
            previous[next[line]] = previous[line];
        }
    }
}
