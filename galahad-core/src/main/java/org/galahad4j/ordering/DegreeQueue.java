package org.galahad4j.ordering;

/** Vertices in buckets by degree. Of those with the least degree, the one added last comes out first. */
final class DegreeQueue {
    private static final int NONE = -1;
    private static final int ABSENT = Integer.MIN_VALUE;

    private final int[] heads;
    private final int[] next;

    /** The vertex before this one, or for the head of a bucket the complement of its degree. */
    private final int[] previous;

    private int least;
    private int size;

    DegreeQueue(int vertices, int largestDegree) {
        heads = Graph.filled(largestDegree + 1, NONE);
        next = new int[vertices];
        previous = Graph.filled(vertices, ABSENT);
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int vertex, int degree) {
        int head = heads[degree];
        next[vertex] = head;
        previous[vertex] = ~degree;
        if (head != NONE) {
            previous[head] = vertex;
        }
        heads[degree] = vertex;
        least = Math.min(least, degree);
        size++;
    }

    /** Removes a vertex if it is present. */
    void remove(int vertex) {
        int before = previous[vertex];
        if (before == ABSENT) {
            return;
        }
        int after = next[vertex];
        if (before < 0) {
            heads[~before] = after;
        } else {
            next[before] = after;
        }
        if (after != NONE) {
            previous[after] = before;
        }
        previous[vertex] = ABSENT;
        size--;
    }

    int removeLeast() {
        while (heads[least] == NONE) {
            least++;
        }
        int vertex = heads[least];
        remove(vertex);
        return vertex;
    }
}
