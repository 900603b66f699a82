package org.galahad4j.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TerminalTest {
    @Test
    @Timeout(60)
    void aLongRunShowsProgressAndErasesItBeforePrinting() throws InterruptedException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try (Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), true)) {
            terminal.begin("solving");
            terminal.countProduct();
            terminal.countProduct();
            while (!err.toString().contains(" s: solving, 2 products")) {
                Thread.sleep(50);
            }
            terminal.print("done");
        }
        assertTrue(err.toString().endsWith("\r\033[K"));
        assertEquals("done\n", out.toString());
    }
}
