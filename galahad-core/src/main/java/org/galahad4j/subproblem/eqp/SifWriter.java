package org.galahad4j.subproblem.eqp;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.galahad4j.linear.saddle.Triplets;

/** Writes a problem in the Standard Input Format of CUTEst, whose fields have fixed columns. */
final class SifWriter {
    private static final int NAME_WIDTH = 10;
    private static final int NUMBER_WIDTH = 12;
    private static final String OBJECTIVE = "OBJ";

    private final PrintWriter out;

    private SifWriter(PrintWriter out) {
        this.out = out;
    }

    static void write(Problem problem, Path file) throws IOException {
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            new SifWriter(out).write(problem);
            if (out.checkError()) {
                throw new IOException("writing failed");
            }
        }
    }

    private void write(Problem problem) {
        double[] linear = new double[problem.n()];
        double constant = problem.evaluate(new double[linear.length], new double[linear.length], linear);
        out.print("NAME          EQPPROB\n\nVARIABLES\n\n");
        for (int j = 0; j < linear.length; j++) {
            out.print("    " + variable(j) + "\n");
        }
        out.print("\nGROUPS\n\n N  " + OBJECTIVE + "\n");
        for (int j = 0; j < linear.length; j++) {
            entry("N", OBJECTIVE, variable(j), linear[j]);
        }
        for (int i = 0; i < problem.m(); i++) {
            out.print(" E  " + constraint(i) + "\n");
        }
        Triplets.forEach(problem.a(), (i, j, value) -> entry("E", constraint(i), variable(j), value));
        // SIF subtracts a group's constant.
        out.print("\nCONSTANTS\n\n");
        entry(" ", "RHS", OBJECTIVE, -constant);
        for (int i = 0; i < problem.m(); i++) {
            entry(" ", "RHS", constraint(i), -problem.c()[i]);
        }
        out.print("\nBOUNDS\n\n FR BND       'DEFAULT'\n\nQUADRATIC\n\n");
        Triplets.forEach(problem.h(), (i, j, value) -> entry(" ", variable(i), variable(j), value));
        out.print("\nENDATA\n");
    }

    private static String variable(int j) {
        return "X" + (j + 1);
    }

    private static String constraint(int i) {
        return "C" + (i + 1);
    }

    private void entry(String kind, String first, String second, double value) {
        if (value != 0) {
            out.print(" " + kind + "  " + padded(first) + padded(second) + number(value) + "\n");
        }
    }

    private static String padded(String name) {
        return name + " ".repeat(Math.max(0, NAME_WIDTH - name.length()));
    }

    /** As many digits as the field holds. There is always a decimal point, without which Fortran would imply one. */
    private static String number(double value) {
        String text = Double.toString(value);
        for (int digits = NUMBER_WIDTH - 1; text.length() > NUMBER_WIDTH; digits--) {
            MathContext precision = new MathContext(digits, RoundingMode.HALF_EVEN);
            text = Double.toString(BigDecimal.valueOf(value).round(precision).doubleValue());
        }
        return text;
    }
}
