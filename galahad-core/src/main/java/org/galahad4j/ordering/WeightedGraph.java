package org.galahad4j.ordering;

/** A graph whose vertices each stand for {@code weights[v]} rows of a matrix. */
record WeightedGraph(Graph graph, int[] weights) {
    int size() {
        return graph.size();
    }

    int totalWeight() {
        int total = 0;
        for (int weight : weights) {
            total += weight;
        }
        return total;
    }

    /** See {@link Graph#induced(int[], int[])}. */
    WeightedGraph induced(int[] vertices, int[] local) {
        return new WeightedGraph(graph.induced(vertices, local), Permutations.select(weights, vertices));
    }
}
