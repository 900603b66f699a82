package org.galahad4j.cli.driver;

import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SequenceLayout;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.galahad4j.cli.controls.Choice;
import org.galahad4j.cli.controls.Structs;
import org.galahad4j.cli.problem.Answer;

/** A control or an inform in C, or one of its fields, reached by name through the layout that jextract generated. */
record CStruct(MemorySegment memory, MemoryLayout layout) {
    static CStruct allocate(String struct, Arena arena) {
        GroupLayout layout = Structs.layout(struct).orElseThrow();
        return new CStruct(arena.allocate(layout), layout);
    }

    /** The field at the end of a path of names, if C has it. */
    Optional<CStruct> field(List<String> path) {
        if (path.isEmpty()) {
            return Optional.of(this);
        }
        long offset = 0;
        for (MemoryLayout member : ((GroupLayout) layout).memberLayouts()) {
            if (Choice.sameName(member.name().orElse(""), path.getFirst())) {
                return new CStruct(memory.asSlice(offset, member), member).field(path.subList(1, path.size()));
            }
            offset += member.byteSize();
        }
        return Optional.empty();
    }

    /** The status of an inform, as an answer. */
    Answer answer() {
        return Answer.of((int) count("status"));
    }

    double real(String name) {
        return field(List.of(name)).orElseThrow().memory.get(ValueLayout.JAVA_DOUBLE, 0);
    }

    long count(String... path) {
        CStruct field = field(List.of(path)).orElseThrow();
        return field.layout instanceof ValueLayout.OfLong wide
                ? field.memory.get(wide, 0)
                : field.memory.get(ValueLayout.JAVA_INT, 0);
    }

    void set(Object value) {
        if (layout instanceof SequenceLayout) {
            byte[] text = ((String) value).getBytes(StandardCharsets.UTF_8);
            int length = (int) Math.min(text.length, memory.byteSize() - 1);
            MemorySegment.copy(text, 0, memory.fill((byte) 0), ValueLayout.JAVA_BYTE, 0, length);
            return;
        }
        switch ((ValueLayout) layout) {
            case ValueLayout.OfBoolean flag -> memory.set(flag, 0, (Boolean) value);
            case ValueLayout.OfInt integer -> memory.set(integer, 0, ((Number) value).intValue());
            case ValueLayout.OfLong wide -> memory.set(wide, 0, ((Number) value).longValue());
            case ValueLayout.OfFloat single -> memory.set(single, 0, ((Number) value).floatValue());
            default -> memory.set(ValueLayout.JAVA_DOUBLE, 0, (Double) value);
        }
    }
}
