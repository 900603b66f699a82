package org.galahad4j.ffi;

import java.lang.foreign.Arena;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.SequenceLayout;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.support.Assignment;
import org.galahad4j.foundation.support.Property;
import org.jspecify.annotations.Nullable;

/**
 * Copies a control or an inform to and from its C struct, matching fields by name without regard to case or
 * underscores. A {@code clock_} time is filled from the Java time of the same name.
 */
final class Binder {
    private enum Kind {
        INT,
        LONG,
        DOUBLE,
        FLOAT,
        BOOL,
        TEXT,
        STRUCT,
        ARRAY
    }

    /** A place in a struct. An array has a {@code length} and the member that describes its first element. */
    private static final class Member {
        final Kind kind;
        final MemoryLayout layout;
        final int length;
        final @Nullable Member element;

        /** Made on first use, when the class of the Java value is known. Binders are immutable, so a race is safe. */
        @Nullable
        Binder nested;

        Member(MemoryLayout layout) {
            this.layout = layout;
            kind = kindOf(layout);
            length = layout instanceof SequenceLayout sequence ? (int) sequence.elementCount() : 0;
            element = kind == Kind.ARRAY ? new Member(((SequenceLayout) layout).elementLayout()) : null;
        }

        Binder nested(Class<?> type) {
            Binder binder = nested;
            if (binder == null) {
                binder = new Binder((GroupLayout) layout, type);
                nested = binder;
            }
            return binder;
        }
    }

    private record Binding(Property property, long offset, Member member) {}

    private final long size;
    private final List<Binding> bindings;

    Binder(GroupLayout struct, Class<?> type) {
        Map<String, Property> properties = new HashMap<>();
        for (Property property : Property.of(type)) {
            properties.put(plainName(property.name()), property);
        }
        List<Binding> found = new ArrayList<>();
        long offset = 0;
        for (MemoryLayout field : struct.memberLayouts()) {
            String name = plainName(field.name().orElse(""));
            Property property = properties.getOrDefault(name, properties.get(name.replace("clock", "")));
            if (property != null) {
                found.add(new Binding(property, offset, new Member(field)));
            }
            offset += field.byteSize();
        }
        size = offset;
        bindings = List.copyOf(found);
    }

    /** The layout that jextract generated for a struct. Only the classes of structs in use are loaded. */
    static GroupLayout layoutOf(String struct) {
        try {
            return (GroupLayout) Class.forName("org.galahad4j.ffi.generated." + struct)
                    .getMethod("layout")
                    .invoke(null);
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("there are no bindings for " + struct, missing);
        }
    }

    static String plainName(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    private static Kind kindOf(MemoryLayout layout) {
        if (layout instanceof SequenceLayout sequence) {
            return sequence.elementLayout() instanceof ValueLayout.OfByte ? Kind.TEXT : Kind.ARRAY;
        }
        if (!(layout instanceof ValueLayout value)) {
            return Kind.STRUCT;
        }
        return value.carrier() == boolean.class
                ? Kind.BOOL
                : Kind.valueOf(value.carrier().getName().toUpperCase(Locale.ROOT));
    }

    /** Overwrites the struct. Fields that Java does not have become zero. */
    void write(Object source, long address) {
        Memory.clear(address, size);
        writeFields(source, address);
    }

    private void writeFields(Object source, long address) {
        for (Binding binding : bindings) {
            store(
                    binding.member(),
                    address + binding.offset(),
                    binding.property().getPlain(source));
        }
    }

    /** Sets one field of the struct, and leaves the others as they are. */
    void assign(Assignment assignment, long address) {
        List<Property> path = assignment.path();
        for (Binding binding : bindings) {
            if (!binding.property().name().equals(path.getFirst().name())) {
                continue;
            }
            Member member = binding.member();
            if (path.size() > 1) {
                member.nested(path.getFirst().type())
                        .assign(
                                new Assignment(path.subList(1, path.size()), assignment.value()),
                                address + binding.offset());
            } else if (assignment.value() instanceof String text
                    && text.getBytes(StandardCharsets.UTF_8).length >= member.length) {
                throw new InvalidInputException("the value is longer than " + (member.length - 1) + " bytes");
            } else {
                store(member, address + binding.offset(), assignment.value());
            }
        }
    }

    private static void store(Member member, long address, Object value) {
        switch (member.kind) {
            case INT ->
                Memory.ALL.set(
                        Memory.INDEX,
                        address,
                        Math.clamp(((Number) value).longValue(), Integer.MIN_VALUE, Integer.MAX_VALUE));
            case LONG -> Memory.ALL.set(Memory.WORD, address, ((Number) value).longValue());
            case DOUBLE -> Memory.ALL.set(Memory.REAL, address, (double) (Double) value);
            case FLOAT -> Memory.ALL.set(ValueLayout.JAVA_FLOAT_UNALIGNED, address, ((Double) value).floatValue());
            case BOOL -> Memory.ALL.set(ValueLayout.JAVA_BOOLEAN, address, (boolean) (Boolean) value);
            case TEXT -> Memory.writeText(address, member.length, (String) value);
            case STRUCT -> member.nested(value.getClass()).writeFields(value, address);
            case ARRAY -> {
                Member element = Objects.requireNonNull(member.element);
                List<?> list = (List<?>) value;
                for (int i = 0; i < Math.min(list.size(), member.length); i++) {
                    store(element, address + i * element.layout.byteSize(), list.get(i));
                }
            }
        }
    }

    /** The bytes of a struct. */
    byte[] image(long address) {
        return Memory.readBytes(address, (int) size);
    }

    /** The bytes that {@link #write} would leave. */
    byte[] imageOf(Object source) {
        try (Arena arena = Arena.ofConfined()) {
            long address = arena.allocate(size, Long.BYTES).address();
            write(source, address);
            return image(address);
        }
    }

    /**
     * Sets the fields of a control that have an effect. A bad option is reported after the others are set.
     *
     * @param known the image of a struct that the control equals, if there is one. Callers change few of a hundred
     *     fields, and comparing bytes is far cheaper than setting them all.
     * @return the image of the struct that was read
     */
    byte[] read(long address, Object target, byte @Nullable [] known) {
        byte[] current = image(address);
        List<InvalidInputException> refusals = new ArrayList<>();
        readFields(new Reading(address, current, known, refusals), 0, target);
        if (!refusals.isEmpty()) {
            throw refusals.getFirst();
        }
        return current;
    }

    private record Reading(
            long address, byte[] current, byte @Nullable [] known, List<InvalidInputException> refusals) {
        boolean differs(int from, long length) {
            int to = from + (int) length;
            return known == null || !Arrays.equals(current, from, to, known, from, to);
        }
    }

    private void readFields(Reading reading, int start, Object target) {
        for (Binding binding : bindings) {
            int offset = start + (int) binding.offset();
            try {
                if (reading.differs(offset, binding.member().layout.byteSize())
                        && binding.property().isHonoured()) {
                    load(binding, reading, offset, target);
                }
            } catch (InvalidInputException mistake) {
                reading.refusals().add(mistake);
            }
        }
    }

    private static void load(Binding binding, Reading reading, int offset, Object target) {
        long address = reading.address() + offset;
        Property property = binding.property();
        Member member = binding.member();
        switch (member.kind) {
            case INT -> property.setPlain(target, Memory.ALL.get(Memory.INDEX, address));
            case LONG -> property.set(target, Memory.ALL.get(Memory.WORD, address));
            case DOUBLE -> property.set(target, Memory.ALL.get(Memory.REAL, address));
            case FLOAT -> property.set(target, Memory.ALL.get(ValueLayout.JAVA_FLOAT_UNALIGNED, address));
            case BOOL -> property.set(target, Memory.ALL.get(ValueLayout.JAVA_BYTE, address) != 0);
            case TEXT -> property.setPlain(target, Memory.readText(address, member.length));
            case STRUCT -> member.nested(property.type()).readFields(reading, offset, property.get(target));
            case ARRAY -> throw new IllegalStateException("no control has an array such as " + property.name());
        }
    }
}
