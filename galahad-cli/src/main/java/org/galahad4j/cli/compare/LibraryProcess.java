package org.galahad4j.cli.compare;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.galahad4j.cli.driver.Job;

/** The child process: it loads a library, solves the job in its working folder, and leaves a reply there. */
public final class LibraryProcess {
    static final String JOB = "job";
    static final String REPLY = "reply";

    /** The reply when the library cannot be loaded at all, lacks a function, or returns sizes that make no sense. */
    record NoAnswer(boolean loaded, String cause) implements Serializable {}

    private LibraryProcess() {}

    /** Takes the path of the library. */
    public static void main(String[] arguments) throws IOException {
        Thread.ofPlatform().daemon().start(LibraryProcess::followParent);
        Path draft = Path.of(REPLY + ".part");
        Wire.write(reply(arguments[0]), draft);
        Files.move(draft, Path.of(REPLY), StandardCopyOption.ATOMIC_MOVE);
        System.exit(0);
    }

    /** A library that hangs must not outlive a command that was killed. */
    private static void followParent() {
        ProcessHandle.current().parent().ifPresent(parent -> {
            parent.onExit().join();
            Runtime.getRuntime().halt(1);
        });
    }

    private static Serializable reply(String library) throws IOException {
        boolean loaded = false;
        try {
            System.load(library);
            loaded = true;
            return ((Job<?, ?>) Wire.read(Path.of(JOB))).solveInC();
        } catch (UnsatisfiedLinkError | RuntimeException failure) {
            return new NoAnswer(loaded, String.valueOf(failure.getMessage()).replace(library + ": ", ""));
        }
    }
}
