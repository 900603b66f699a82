package org.galahad4j.nonlinear.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Failure;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.nonlinear.ugo.UgoControl;
import org.galahad4j.testing.Checks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AliveFileTest {
    private final UgoControl control = new UgoControl();

    @TempDir
    Path folder;

    private AliveFile open(Path path) {
        return AliveFile.open(40, path.toString(), new Log(control));
    }

    @Test
    void aSolveThatEndsDoesNotStopAnotherButTheUserDoes() throws IOException {
        Path path = folder.resolve("ALIVE.d");
        try (AliveFile longer = open(path)) {
            open(path).close();
            assertFalse(Files.exists(path));
            longer.check();
            assertTrue(Files.exists(path));
            Files.delete(path);
            assertEquals(
                    Status.STOPPED_BY_USER,
                    assertThrows(Failure.class, longer::check).status());
        }
    }

    @Test
    void aFileOfTheUsersIsLeftAsItIs() throws IOException {
        Path path = Files.writeString(folder.resolve("notes.txt"), "mine");
        open(path).close();
        assertEquals("mine", Files.readString(path));
    }

    @Test
    void aFileThatCannotBeMadeIsNotWatched() {
        control.printLevel = 1;
        List<String> lines = Checks.printedLines(control);
        try (AliveFile file = open(folder.resolve("absent/ALIVE.d"))) {
            file.check();
        }
        Checks.assertContains("is not watched: no such file", lines.getFirst());
    }
}
