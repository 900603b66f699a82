package org.galahad4j.cli.controls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.galahad4j.foundation.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ControlsTest {
    static Set<String> packages() {
        return Packages.defaults().keySet();
    }

    @Test
    void findsThePackagesOfEveryLayer() {
        assertTrue(packages().containsAll(List.of("ir", "sls", "trs", "l2rt", "ugo")), packages()::toString);
    }

    @Test
    void theManualHasNotDrifted() throws IOException {
        assertTrue(
                Files.readString(Path.of("..", "docs", "controls.md")).equals(ControlsPage.text()),
                "docs/controls.md is out of date; run make docs");
    }

    @ParameterizedTest
    @MethodSource("packages")
    void aTemplateHasEveryKeywordAndReadsBackAsTheDefaults(String name, @TempDir Path folder) throws IOException {
        Control control = Packages.defaults().get(name);
        List<String> defaults = values(control);
        String template = SpecfileTemplate.of(control);
        for (ControlField field : ControlField.of(control)) {
            assertTrue(
                    field.isNested() || field.keyword().isEmpty() || template.contains("\n  " + field.keyword() + " "),
                    field::name);
        }
        assertEquals(List.of(), control.readSpecfile(Files.writeString(folder.resolve(name), template)));
        assertEquals(defaults, values(control));
    }

    private static List<String> values(Control control) {
        List<String> all = new ArrayList<>();
        for (ControlField field : ControlField.of(control)) {
            all.addAll(field.isNested() ? values(field.nested()) : List.of(field.name() + " " + field.value()));
        }
        return all;
    }
}
