package org.galahad4j.benchmarks.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Prints the sections that are named, or all of them. The exit code is 1 if a figure is out of tolerance. */
public final class Tables {
    private static final List<String> SECTIONS = List.of(
            "ar-nonsmooth-norms",
            "ar-sum-of-squares",
            "arc-finite-difference",
            "arc-lanczos",
            "arp-high-order",
            "cat",
            "composite-and-exact-penalty",
            "constrained-cubic-target-following",
            "constrained-first-order-target-following",
            "gltr-convergence",
            "nonlinear-stepsize-control",
            "quadratic-penalty",
            "trs-parametric-eigenvalue");

    private Tables() {}

    public static void main(String[] arguments) {
        List<String> names = arguments.length == 0 ? SECTIONS : List.of(arguments);
        if (!SECTIONS.containsAll(names)) {
            System.err.println("the sections are " + String.join(", ", SECTIONS));
            System.exit(2);
        }
        Sheet sheet = new Sheet(System.out);
        for (String name : names) {
            sheet.heading(name);
            try {
                section(name).write(sheet);
            } catch (ReflectiveOperationException | RuntimeException broken) {
                sheet.fail(broken.toString());
            }
        }
        if (sheet.misses() > 0) {
            System.err.println("out of tolerance or unfinished: " + sheet.misses());
            System.exit(1);
        }
    }

    private static Section section(String name) throws ReflectiveOperationException {
        String className = Arrays.stream(name.split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", Tables.class.getPackageName() + ".", "Section"));
        return Class.forName(className)
                .asSubclass(Section.class)
                .getDeclaredConstructor()
                .newInstance();
    }
}
