package org.galahad4j.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.galahad4j.foundation.support.Stopwatch;

/** The two output streams. Where the error stream is a terminal, its last line shows what a long run is doing. */
final class Terminal implements AutoCloseable {
    private static final Duration REFRESH = Duration.ofMillis(250);

    /** A run that is over sooner shows no progress. */
    private static final double PATIENCE_SECONDS = 1;

    /** A line that wrapped could not be erased. */
    private static final int WIDTH = 79;

    private static final String ERASE_LINE = "\r\033[K";

    final PrintWriter out;
    final PrintWriter err;

    private final Stopwatch watch = Stopwatch.start();
    private String activity = "";
    private long products;
    private boolean shown;
    private boolean closed;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        if (interactive) {
            Thread.ofPlatform().daemon().start(this::keepShowing);
        }
    }

    /** Starts a phase of the run, such as "reading H.mtx". */
    synchronized void begin(String phase) {
        activity = phase;
        products = 0;
    }

    synchronized void countProduct() {
        products++;
    }

    synchronized void print(String line) {
        write(out, line);
    }

    synchronized void warn(String line) {
        write(err, line);
    }

    private void write(PrintWriter stream, String line) {
        erase();
        stream.println(line);
        stream.flush();
    }

    private synchronized void keepShowing() {
        try {
            while (!closed) {
                if (watch.seconds() >= PATIENCE_SECONDS && !activity.isEmpty()) {
                    show((int) watch.seconds() + " s: " + activity
                            + (products > 0 ? ", " + products + " products" : ""));
                }
                wait(REFRESH.toMillis());
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void show(String line) {
        err.print(ERASE_LINE + line.substring(0, Math.min(line.length(), WIDTH)));
        err.flush();
        shown = true;
    }

    private void erase() {
        if (shown) {
            err.print(ERASE_LINE);
            err.flush();
            shown = false;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        erase();
        out.flush();
        err.flush();
    }
}
