package org.galahad4j.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of the command, in this process. */
record Run(int exitCode, String out, String err) {
    /** Runs a command line in which {@code @name} stands for a file in the folder. */
    static Run of(Path folder, String line) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Arrays.stream(line.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.replace("@", folder + "/"))
                .toArray(String[]::new);
        int exitCode = Galahad.run(new Terminal(new PrintWriter(out), new PrintWriter(err), false), arguments);
        return new Run(exitCode, out.toString(), err.toString().replace(folder + "/", ""));
    }

    /** The first value of a key in the JSON that was printed. */
    String json(String key) {
        Matcher value = Pattern.compile("\"" + key + "\": ([^,}]*)").matcher(out);
        assertTrue(value.find(), () -> key + " is not in " + this);
        return value.group(1);
    }

    double number(String key) {
        return Double.parseDouble(json(key));
    }
}
