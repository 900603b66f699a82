package org.galahad4j.foundation.support;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;

/** Writes a text file in full or not at all: the text goes to a file beside it, which then takes its name. */
public final class AtomicFile {
    /** The text of a file. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(Writer text) throws IOException;
    }

    private AtomicFile() {}

    /** Refuses a file that plainly cannot be written, so that a caller can find out before long work. */
    public static void requireWritable(Path file) {
        Path folder = Require.present("file", file).toAbsolutePath().resolveSibling(".");
        if (Files.isDirectory(file)) {
            throw unwritable(file, "it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw unwritable(file, "its folder does not exist");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw unwritable(file, "permission denied");
        }
    }

    /** Writes UTF-8, compressed if the name ends in {@code .gz}. A link keeps its target, and a file its permissions. */
    public static void write(Path file, Contents contents) {
        requireWritable(file);
        boolean compressed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        try {
            if (!Files.exists(file)) {
                replace(file, compressed, contents);
            } else if (Files.isRegularFile(file) && !file.startsWith("/dev/stdout")) {
                replace(file.toRealPath(), compressed, contents);
            } else {
                // A device or a pipe must stay what it is.
                fill(Files.newOutputStream(file, StandardOpenOption.APPEND), compressed, contents);
            }
        } catch (IOException failure) {
            throw unwritable(file, TextFile.describe(failure));
        }
    }

    private static void replace(Path file, boolean compressed, Contents contents) throws IOException {
        Path draft = Files.createFile(file.resolveSibling("." + UUID.randomUUID() + ".tmp"));
        try {
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            fill(Files.newOutputStream(draft), compressed, contents);
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(OutputStream stream, boolean compressed, Contents contents) throws IOException {
        try (stream;
                OutputStream bytes = compressed ? new GZIPOutputStream(stream) : stream;
                Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8))) {
            contents.writeTo(text);
        }
    }

    private static InvalidInputException unwritable(Path file, String cause) {
        return new InvalidInputException(Status.FILE_ERROR, file + " cannot be written: " + cause);
    }
}
