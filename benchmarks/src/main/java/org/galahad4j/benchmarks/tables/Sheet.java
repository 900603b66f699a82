package org.galahad4j.benchmarks.tables;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints Markdown, and counts the figures that are out of tolerance. */
final class Sheet {
    private final PrintStream out;
    private int misses;

    Sheet(PrintStream out) {
        this.out = out;
    }

    void heading(String name) {
        out.printf("%n# %s%n", name);
    }

    /** A paragraph. The one before a table says what is measured, and states the tolerance. */
    void text(String paragraph) {
        out.printf("%n%s%n", paragraph.strip());
    }

    /** Starts a table. A last column is added for the verdict. */
    void table(String... columns) {
        out.printf("%n| %s | verdict |%n", String.join(" | ", columns));
        out.println("| --- ".repeat(columns.length + 1) + "|");
    }

    /** A row whose figures are held to a tolerance. A double is shown to four digits. */
    void row(boolean withinTolerance, Object... cells) {
        misses += withinTolerance ? 0 : 1;
        print(withinTolerance ? "ok" : "OUT OF TOLERANCE", cells);
    }

    /** A row for comparison only, where the source says too little for its figure to be reproduced. */
    void uncheckedRow(Object... cells) {
        print("not checked", cells);
    }

    /** Records that a section could not be finished. */
    void fail(String cause) {
        misses++;
        text("FAILED: " + cause);
    }

    int misses() {
        return misses;
    }

    /** A number to more digits than a row shows by itself. */
    static String digits(int significant, double value) {
        return String.format(Locale.ROOT, "%." + significant + "g", value);
    }

    private void print(String verdict, Object... cells) {
        String shown = Arrays.stream(cells)
                .map(cell -> cell instanceof Double value ? digits(4, value) : cell.toString())
                .collect(Collectors.joining(" | "));
        out.printf("| %s | %s |%n", shown, verdict);
    }
}
