package org.galahad4j.foundation.support;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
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
    private static final char ZERO_WIDTH_SPACE = '\u200B';
    private static final char MINUS_SIGN = '\u2212';
    private static final char DOS_END_OF_FILE = 0x1A;

    private final Path path;
    private final Reader reader;
    private final char[] buffer = new char[BUFFER_SIZE];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int limit;
    private boolean afterReturn;
    private boolean unfinished;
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
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof EOFException) {
            return "the compressed file is truncated";
        }
        if (failure instanceof ZipException) {
            return "the compressed file is damaged (" + failure.getMessage() + ")";
        }
        return String.valueOf(failure instanceof FileSystemException named ? named.getReason() : failure.getMessage());
    }

    private static Reader decode(InputStream file) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(file, 2);
        if (firstTwoBytes(bytes) == 0x1f8b) {
            bytes = new PushbackInputStream(new GZIPInputStream(bytes, BUFFER_SIZE), 2);
        }
        return new InputStreamReader(bytes, charset(firstTwoBytes(bytes)));
    }

    private static int firstTwoBytes(PushbackInputStream bytes) throws IOException {
        byte[] start = bytes.readNBytes(2);
        bytes.unread(start);
        return start.length < 2 ? -1 : (start[0] & 0xFF) << 8 | start[1] & 0xFF;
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
            int start = position;
            skipOrdinaryCharacters();
            afterReturn &= position == start;
            if (line.length() + position - start > LONGEST_LINE) {
                throw mistake("the line is longer than " + LONGEST_LINE + " characters");
            }
            if (line.isEmpty() && !afterReturn && position < limit && buffer[position] == '\n') {
                return new String(buffer, start, position++ - start);
            }
            line.append(buffer, start, position - start);
            if (position < limit && endsLine(buffer[position++])) {
                return line.toString();
            }
        }
        if (line.isEmpty()) {
            lineNumber--;
            return null;
        }
        unfinished = true;
        return line.toString();
    }

    private void skipOrdinaryCharacters() {
        int next = position;
        while (next < limit && buffer[next] >= ' ' && buffer[next] < NO_BREAK_SPACE) {
            next++;
        }
        position = next;
    }

    /** Takes a character that may need care. Every kind of blank becomes a space, and invisible marks are dropped. */
    private boolean endsLine(char next) {
        boolean endsPair = afterReturn && next == '\n';
        afterReturn = next == '\r';
        if (next == '\n' || next == '\r') {
            return !endsPair;
        }
        if (next == 0) {
            throw mistake("this is not a text file in UTF-8 or UTF-16");
        }
        if (Character.isWhitespace(next) || Character.isSpaceChar(next)) {
            line.append(' ');
        } else if (next != BYTE_ORDER_MARK && next != ZERO_WIDTH_SPACE && next != DOS_END_OF_FILE) {
            line.append(next == MINUS_SIGN ? '-' : next);
        }
        return false;
    }

    /** Whether the file ended without a line end after the line last read. */
    public boolean isUnfinished() {
        return unfinished;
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
        return located(lineNumber, message);
    }

    /** A message about an earlier line, or about the whole file if {@code number} is 0. */
    public String located(long number, String message) {
        return path + (number > 0 ? ", line " + number : "") + ": " + message;
    }

    /** An exception about the line last read. */
    public InvalidInputException mistake(String cause) {
        return mistake(lineNumber, cause);
    }

    /** An exception about an earlier line, or about the whole file if {@code number} is 0. */
    public InvalidInputException mistake(long number, String cause) {
        return new InvalidInputException(Status.IO_ERROR, located(number, cause));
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
