package org.galahad4j.nonlinear.support;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A file that exists while a solve runs, and that the user removes to stop it.
 *
 * <p>Solves that run at once, in any processes, share the default name. So one that ends marks the file before it
 * removes it. The others hold the file open, see the mark, and make a new file instead of stopping. A file with other
 * contents is watched, but never changed or removed.
 */
public final class AliveFile implements AutoCloseable {
    private static final byte[] RUNNING = "Remove this file to stop the solver.\n".getBytes(StandardCharsets.UTF_8);
    private static final byte[] ENDED = "A solver that ended removed this file.\n".getBytes(StandardCharsets.UTF_8);

    /** Another solve may remove the file between our finding it and our opening it. */
    private static final int OPEN_ATTEMPTS = 5;

    private record Watched(Path path, RandomAccessFile contents) {}

    private final String name;
    private final Log log;
    private @Nullable Watched watched;

    private AliveFile(String name, Log log) {
        this.name = name;
        this.log = log;
    }

    /** Makes the file if {@code unit} is positive. If that fails, as in a read-only folder, nothing is watched. */
    public static AliveFile open(int unit, String name, Log log) {
        AliveFile file = new AliveFile(name.strip(), log);
        if (unit > 0) {
            file.watch();
        }
        return file;
    }

    /** Fails with {@link Status#STOPPED_BY_USER} if the user has removed the file. */
    public void check() {
        Watched current = watched;
        if (current == null || current.path.toFile().exists()) {
            return;
        }
        if (!holds(current.contents, ENDED)) {
            throw new Failure(Status.STOPPED_BY_USER, "the file " + name + " was removed");
        }
        release(current);
        watch();
    }

    /** Removes the file if a solver made it. Closing twice is harmless. */
    @Override
    public void close() {
        Watched current = watched;
        if (current == null) {
            return;
        }
        release(current);
        try (RandomAccessFile present = new RandomAccessFile(current.path.toFile(), "r")) {
            if (holds(present, RUNNING)) {
                Files.write(current.path, ENDED, StandardOpenOption.WRITE);
                Files.delete(current.path);
            }
        } catch (IOException _) {
            // The user or another solve has removed it.
        }
    }

    private void watch() {
        String cause = "";
        for (int attempt = 0; attempt < OPEN_ATTEMPTS && watched == null; attempt++) {
            try {
                Path path = Path.of(name);
                createIfAbsent(path);
                if (!Files.isRegularFile(path)) {
                    throw new IOException("it is not a regular file");
                }
                watched = new Watched(path, new RandomAccessFile(path.toFile(), "r"));
            } catch (IOException failure) {
                cause = TextFile.describe(failure);
            } catch (InvalidPathException malformed) {
                cause = malformed.getReason();
            }
        }
        if (watched == null) {
            log.print(1, "the alive file '%s' is not watched: %s", name, cause);
        }
    }

    private void createIfAbsent(Path path) throws IOException {
        if (name.isEmpty()) {
            throw new IOException("its name is empty");
        }
        try {
            Files.write(path, RUNNING, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException _) {
            // It is shared, or the user's own.
        }
    }

    private void release(Watched current) {
        watched = null;
        try {
            current.contents.close();
        } catch (IOException _) {
            // Nothing was written through it.
        }
    }

    private static boolean holds(RandomAccessFile file, byte[] expected) {
        try {
            byte[] found = new byte[expected.length];
            file.seek(0);
            file.readFully(found);
            return file.length() == expected.length && Arrays.equals(found, expected);
        } catch (IOException _) {
            return false;
        }
    }
}
