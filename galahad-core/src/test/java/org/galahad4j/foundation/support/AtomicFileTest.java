package org.galahad4j.foundation.support;

import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.galahad4j.foundation.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther() throws IOException {
        Path file = Files.writeString(folder.resolve("x"), "old");
        assertRefused(
                Status.FILE_ERROR,
                "x cannot be written: the disk is full",
                () -> AtomicFile.write(file, text -> {
                    text.write("new".repeat(10_000));
                    throw new IOException("the disk is full");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"x"}, folder.toFile().list());
    }

    @Test
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("x"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFile.write(link, text -> text.write("new"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void refusesImpossibleTargets() {
        assertRefused(Status.FILE_ERROR, "it is a folder", () -> AtomicFile.requireWritable(folder));
        assertRefused(Status.FILE_ERROR, "does not exist", () -> AtomicFile.requireWritable(folder.resolve("a/b")));
    }
}
