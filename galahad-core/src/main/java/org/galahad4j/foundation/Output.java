package org.galahad4j.foundation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Receives the lines that a solver prints. */
@FunctionalInterface
public interface Output {
    /** The Fortran unit of the terminal. */
    int TERMINAL = 6;

    /** What a line is for. */
    enum Kind {
        /** Progress that {@code printLevel} asked for. */
        REPORT,
        /** An error or a warning. */
        PROBLEM
    }

    /** Takes one line, without a line end, for a positive Fortran unit. */
    void write(Kind kind, int unit, String line);

    /** Unit 6 is standard output for reports and standard error for problems; unit N is the file {@code fort.N}. */
    static Output standard() {
        return new Output() {
            @Override
            public void write(Kind kind, int unit, String line) {
                if (unit == TERMINAL) {
                    (kind == Kind.REPORT ? System.out : System.err).println(line);
                    return;
                }
                Path file = Path.of("fort." + unit);
                try {
                    Files.writeString(file, line + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                } catch (IOException unwritable) {
                    System.err.println(file + " cannot be written: " + line);
                }
            }
        };
    }
}
