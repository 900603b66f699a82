package org.galahad4j.foundation.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.galahad4j.testing.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.galahad4j.foundation.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextFileTest {
    private static List<String> lines(Path path) {
        List<String> lines = new ArrayList<>();
        try (TextFile file = TextFile.open(path)) {
            for (String line = file.nextLine(); line != null; line = file.nextLine()) {
                lines.add(line);
                assertEquals(lines.size(), file.lineNumber());
            }
        }
        return lines;
    }

    /** The text is longer than the buffer, so that line ends fall on its edges. */
    @Property(seed = "1", tries = 20)
    void splitsLinesAsStringDoes(@ForAll long seed) {
        StringBuilder text = new StringBuilder();
        new Random(seed).ints(150_000, 0, 5).forEach(kind -> text.append("a \r\né".charAt(kind)));
        assertEquals(text.toString().lines().toList(), SavedText.read(text.toString(), TextFileTest::lines));
    }

    @Test
    void readsWhatWordProcessorsLeave() {
        assertEquals(List.of("1 -2"), SavedText.read("\u200B1\u2009\u22122\n\u001A", TextFileTest::lines));
    }

    @Test
    void namesWhyAFileCannotBeOpened(@TempDir Path folder) {
        assertRefused(Status.FILE_ERROR, "absent: no such file", () -> lines(folder.resolve("absent")));
        assertRefused(Status.FILE_ERROR, folder.toString(), () -> lines(folder));
    }

    @Test
    void refusesWhatIsNotText() {
        assertUnreadable("line 2: this is not a text file", "abc\nd\0".getBytes(UTF_8));
        assertUnreadable("line 1: the line is longer than", "x".repeat(70_000).getBytes(UTF_8));
        assertUnreadable("line 1: the line is longer than", "é".repeat(70_000).getBytes(UTF_8));
    }

    @Test
    void noticesDamagedCompression() {
        byte[] whole = SavedText.gzip("one\ntwo\n".getBytes(UTF_8));
        assertUnreadable("the compressed file is truncated", Arrays.copyOf(whole, whole.length - 12));
        whole[whole.length - 6]++;
        assertUnreadable("the compressed file is damaged", whole);
    }

    private static void assertUnreadable(String cause, byte[] contents) {
        assertRefused(Status.IO_ERROR, cause, () -> SavedText.read(contents, TextFileTest::lines));
    }
}
