package org.galahad4j.ffi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemoryLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.support.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The headers, the generated bindings and the Java controls must describe the same structs. */
class BindingsTest {
    private static final Path INCLUDE = Path.of("..", "include");

    @Test
    void theGeneratedLayoutsAreThoseOfTheCompiler(@TempDir Path folder) throws IOException, InterruptedException {
        StringBuilder program = new StringBuilder("#include <stddef.h>\n#include \"galahad.h\"\n");
        for (String struct : namesInHeaders("(?m)^struct (\\w+) \\{")) {
            GroupLayout layout = Binder.layoutOf(struct);
            program.append(assertion("sizeof(struct " + struct + ")", layout.byteSize()));
            long offset = 0;
            for (MemoryLayout field : layout.memberLayouts()) {
                if (field.name().isPresent()) {
                    program.append(assertion(
                            "offsetof(struct " + struct + ", " + field.name().get() + ")", offset));
                    program.append(assertion(
                            "sizeof(((struct " + struct + " *)0)->"
                                    + field.name().get() + ")",
                            field.byteSize()));
                }
                offset += field.byteSize();
            }
        }
        Path source = Files.writeString(folder.resolve("layouts.c"), program);
        Process compiler = new ProcessBuilder("cc", "-fsyntax-only", "-I" + INCLUDE, source.toString())
                .redirectErrorStream(true)
                .start();
        String complaints = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, compiler.waitFor(), complaints);
    }

    private static String assertion(String expression, long value) {
        return "_Static_assert(" + expression + " == " + value + ", \"" + expression + "\");\n";
    }

    @Test
    void everyFieldOfEveryControlStructHasItsJavaField() throws IOException {
        List<String> unmatched = new ArrayList<>();
        for (String name : namesInHeaders("void (\\w+)_initialize\\(")) {
            Control control = CPackage.named(name).newAdapter().solver.control();
            findUnmatched(name, Binder.layoutOf(name + "_control_type"), control.getClass(), unmatched);
        }
        assertEquals(List.of(), unmatched);
    }

    private static void findUnmatched(String path, GroupLayout struct, Class<?> type, List<String> unmatched) {
        Map<String, Property> properties = Property.of(type).stream()
                .collect(Collectors.toMap(property -> Binder.plainName(property.name()), property -> property));
        for (MemoryLayout field : struct.memberLayouts()) {
            // The index base, under either name, is part of a Java pattern, and padding has no name.
            String name = field.name().orElse("f_indexing");
            Property property = properties.get(Binder.plainName(name));
            if (property == null && !name.equals("f_indexing") && !name.equals("f_arrays")) {
                unmatched.add(path + "." + name);
            } else if (field instanceof GroupLayout nested) {
                findUnmatched(path + "." + name, nested, property.type(), unmatched);
            }
        }
    }

    private static List<String> namesInHeaders(String regex) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> headers = Files.list(INCLUDE)) {
            for (Path header : headers.toList()) {
                Pattern.compile(regex)
                        .matcher(Files.readString(header))
                        .results()
                        .forEach(match -> names.add(match.group(1)));
            }
        }
        assertFalse(names.isEmpty());
        return names;
    }
}
