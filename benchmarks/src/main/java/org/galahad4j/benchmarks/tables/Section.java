package org.galahad4j.benchmarks.tables;

/** The figures of one method. The section {@code arc-lanczos} is the class {@code ArcLanczosSection}, and so on. */
interface Section {
    /** Runs the experiments, and writes everything below the heading. */
    void write(Sheet sheet);
}
