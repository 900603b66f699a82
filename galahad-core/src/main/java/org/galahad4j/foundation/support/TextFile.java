package org.galahad4j.foundation.support;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Status;
import org.jspecify.annotations.Nullable;

/** The lines of a text file as people save it: plain or gzipped, in UTF-8 or UTF-16, with any line ends. */
public final class TextFile implements AutoCloseable {
    /** A longer line means that the file is of another kind, so reading stops at once. */
    public static final int LONGEST_LINE = 1 << 16;

    private static final int BUFFER_SIZE = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char NO_BREAK_SPACE = '\u00A0';

    private final Path path;
    private final Reader reader;
    private final char[] buffer = new char[BUFFER_SIZE];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private boolean afterReturn;
    private long lineNumber;

    private TextFile(Path path, Reader reader) {
        this.path = path;
        this.reader = reader;
    }

    /** Opens a file, or throws an {@link InvalidInputException} that says why it cannot be. */
    public static TextFile open(Path path) {
        try {
            InputStream file = Files.newInputStream(path);
            try {
                return new TextFile(path, decode(file));
            } catch (IOException failure) {
                file.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw new InvalidInputException(Status.FILE_ERROR, path + ": " + describe(failure));
        }
    }

    /** The cause of a failed file operation, in words. */
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    private static Reader decode(InputStream file) throws IOException {
        InputStream bytes = new BufferedInputStream(file, BUFFER_SIZE);
        if (firstTwoBytes(bytes) == 0x1f8b) {
            bytes = new BufferedInputStream(new GZIPInputStream(bytes, BUFFER_SIZE), BUFFER_SIZE);
        }
        return new InputStreamReader(bytes, charset(firstTwoBytes(bytes)));
    }

    private static int firstTwoBytes(InputStream bytes) throws IOException {
        bytes.mark(2);
        int both = (bytes.read() << 8) | bytes.read();
        bytes.reset();
        return both;
    }

    /** Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII in all our formats. */
    private static Charset charset(int start) {
        if (start == 0xFEFF || (start > 0 && start <= 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return start == 0xFFFE || (start > 0 && (start & 0xFF) == 0)
                ? StandardCharsets.UTF_16LE
                : StandardCharsets.UTF_8;
    }

    /** The next line, or null at the end of the file. */
    public @Nullable String nextLine() {
        line.setLength(0);
        lineNumber++;
        while (position < limit || refill()) {
            char next = buffer[position++];
            boolean endsPair = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (endsPair || next == BYTE_ORDER_MARK) {
                continue;
            }
            if (next == '\n' || next == '\r') {
                return line.toString();
            }
            if (next == 0) {
                throw mistake("this is not a text file in UTF-8 or UTF-16");
            }
            if (line.append(next == NO_BREAK_SPACE ? ' ' : next).length() > LONGEST_LINE) {
                throw mistake("the line is longer than " + LONGEST_LINE + " characters");
            }
        }
        if (line.isEmpty()) {
            lineNumber--;
            return null;
        }
        return line.toString();
    }

    private boolean refill() {
        try {
            position = 0;
            limit = reader.read(buffer);
            return limit > 0;
        } catch (IOException failure) {
            throw mistake(describe(failure));
        }
    }

    /** The number of the line last read, from 1. */
    public long lineNumber() {
        return lineNumber;
    }

    /** A message about the line last read. */
    public String located(String message) {
        return path + ", line " + lineNumber + ": " + message;
    }

    /** An exception about the line last read. */
    public InvalidInputException mistake(String cause) {
        return new InvalidInputException(Status.IO_ERROR, located(cause));
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException failure) {
            throw mistake(describe(failure));
        }
    }
}
