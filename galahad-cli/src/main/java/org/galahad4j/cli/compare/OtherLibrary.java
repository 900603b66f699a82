package org.galahad4j.cli.compare;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galahad4j.cli.driver.Job;
import org.galahad4j.cli.problem.Outcome;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.TextFile;
import org.jspecify.annotations.Nullable;

/** Another {@code libgalahad_double.so}. Each job gets a new process, since the library may crash, stop or hang. */
public final class OtherLibrary {
    private static final List<String> JAVA_OPTIONS = List.of(
            "--enable-native-access=ALL-UNNAMED",
            "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED",
            "-XX:+UseSerialGC",
            "-XX:MaxRAMPercentage=85",
            "-XX:-UsePerfData",
            "-XX:+SuppressFatalErrorMessage",
            "-Xlog:disable",
            "-XX:-PrintWarnings",
            // Fortran keeps work arrays on the stack.
            "-Xss512m");

    /** The Fortran library's default linear solver refuses to run without these. */
    private static final Map<String, String> OPENMP = Map.of("OMP_CANCELLATION", "TRUE", "OMP_PROC_BIND", "TRUE");

    private static final byte[] ELF = {0x7f, 'E', 'L', 'F'};
    private static final int KILLED_BY_SIGNAL = 128;
    private static final String PRINTED = "printed";

    private final Path library;

    /** Refuses at once a file that is no shared library. */
    public OtherLibrary(Path library) {
        this.library = library;
        try (var file = Files.newInputStream(library)) {
            if (!Arrays.equals(file.readNBytes(ELF.length), ELF)) {
                throw unusable("it is not a shared library");
            }
        } catch (IOException failure) {
            throw unusable(TextFile.describe(failure));
        }
    }

    public Path path() {
        return library;
    }

    /** Solves a job and judges the answer. Afterwards {@code printed} gets each line that the library printed. */
    public Outcome solve(Job<?, ?> job, double timeLimit, Consumer<String> printed) {
        try (Workplace workplace = new Workplace()) {
            Wire.write(job, workplace.folder.resolve(LibraryProcess.JOB));
            Process process = workplace.start(command());
            boolean ended = process.waitFor((long) (timeLimit * 1000), TimeUnit.MILLISECONDS);
            process.destroyForcibly().waitFor();
            relay(workplace.folder.resolve(PRINTED), printed);
            Path reply = workplace.folder.resolve(LibraryProcess.REPLY);
            if (Files.exists(reply)) {
                return outcome(job, Wire.read(reply));
            }
            return Outcome.lost(ended ? ending(process.exitValue()) : "it was stopped after " + timeLimit + " s");
        } catch (IOException failure) {
            throw unusable("its process could not be run: " + TextFile.describe(failure));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Outcome.lost("it was interrupted");
        }
    }

    private ProcessBuilder command() {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.command().addAll(JAVA_OPTIONS);
        builder.command()
                .addAll(List.of(
                        "-cp",
                        classPath,
                        LibraryProcess.class.getName(),
                        library.toAbsolutePath().toString()));
        builder.environment().putAll(OPENMP);
        return builder;
    }

    private Outcome outcome(Job<?, ?> job, Object reply) {
        if (!(reply instanceof LibraryProcess.NoAnswer(boolean loaded, String cause))) {
            return job.judge((Job.Timed) reply);
        }
        if (!loaded) {
            throw unusable(cause);
        }
        return Outcome.lost(cause);
    }

    private static String ending(int code) {
        return code > KILLED_BY_SIGNAL ? "it crashes" : "it ends the process, with exit code " + code;
    }

    private static void relay(Path file, Consumer<String> printed) throws IOException {
        try (var lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            lines.lines().map(Log::printable).forEach(printed);
        }
    }

    private InvalidInputException unusable(String cause) {
        return new InvalidInputException(Status.FILE_ERROR, library + ": " + cause);
    }

    /** A folder for the child and whatever files it leaves. Both go when this is closed, or the command is stopped. */
    private static final class Workplace implements AutoCloseable {
        final Path folder = Files.createTempDirectory("galahad");

        private final Thread hook = new Thread(this::clear);
        private volatile @Nullable Process process;

        Workplace() throws IOException {
            Runtime.getRuntime().addShutdownHook(hook);
        }

        Process start(ProcessBuilder builder) throws IOException {
            Process started = builder.directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(folder.resolve(PRINTED).toFile())
                    .start();
            process = started;
            started.getOutputStream().close();
            return started;
        }

        private synchronized void clear() {
            if (process != null) {
                process.destroyForcibly();
            }
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException gone) {
                // The hook and the command may both get here.
            }
        }

        @Override
        public void close() {
            clear();
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException stopping) {
                // The hook is already running.
            }
        }
    }
}
