import java.lang.foreign.MemorySegment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** For each struct: a derived type with its defaults, a twin with C's layout, and to_c or from_c between them. */
final class Types {
    /** Fortran's indices always start at one, so only the twin has this field. */
    private static final String INDEXING = "f_indexing";

    /** Components that the manuals have and the structs lack. */
    private static final Map<String, String> EXTRAS = Map.of(
            "icfs_inform_type", "real(c_double) :: shift = 0",
            "ugo_inform_type", "real(c_double) :: dx_best = huge(1.0_c_double)",
            "miqr_control_type", "type(convert_control_type) :: convert_control",
            "miqr_inform_type", "type(convert_inform_type) :: convert_inform");

    /** Each struct comes after those that it contains. */
    private final Map<CType.Struct, MemorySegment> defaults = new LinkedHashMap<>();

    /** Adds a package's own struct. The structs in it take their defaults from it, unless they have some already. */
    void add(CType type, MemorySegment values) {
        addNested(type, values);
        defaults.put((CType.Struct) type, values);
    }

    private void addNested(CType type, MemorySegment values) {
        if (type instanceof CType.Struct struct && !defaults.containsKey(struct)) {
            struct.fields().forEach(field -> addNested(field.type(), field.in(values)));
            defaults.put(struct, values);
        }
    }

    String declarations() {
        return lines(List.copyOf(defaults.keySet()), "", this::declaration);
    }

    private String declaration(CType.Struct struct) {
        String components = lines(components(struct), "    ", field -> component(field, defaults.get(struct)));
        String extra = EXTRAS.containsKey(struct.name()) ? "    " + EXTRAS.get(struct.name()) + "\n" : "";
        String twins =
                lines(struct.fields(), "    ", f -> f.type().interoperable() + " :: " + f.name() + f.dimension());
        return """
                  type :: %1$s
                %2$s  end type

                  type, bind(c) :: c_%1$s
                %3$s  end type

                  interface to_c
                    module procedure %1$s_to_c
                  end interface

                  interface from_c
                    module procedure %1$s_from_c
                  end interface
                """.formatted(struct.name(), components + extra, twins);
    }

    private String component(CType.Field field, MemorySegment struct) {
        String declared = field.isText()
                ? "character(len=" + (field.length() - 1) + ") :: " + field.name()
                : field.type().fortran() + " :: " + field.name() + field.dimension();
        return declared + " = " + constant(field.type(), field.in(struct));
    }

    /** A struct's constant names the components that differ from its type's defaults. */
    private String constant(CType type, MemorySegment value) {
        if (!(type instanceof CType.Struct struct)) {
            return ((CType.Scalar) type).constant(value);
        }
        MemorySegment usual = defaults.get(struct);
        return components(struct).stream()
                .filter(f -> !constant(f.type(), f.in(value)).equals(constant(f.type(), f.in(usual))))
                .map(f -> " &\n        " + f.name() + "=" + constant(f.type(), f.in(value)))
                .collect(Collectors.joining(",", struct.name() + "(", ")"));
    }

    String conversions() {
        return lines(List.copyOf(defaults.keySet()), "", struct -> """

                  elemental function %1$s_to_c(f) result(c)
                    type(%1$s), intent(in) :: f
                    type(c_%1$s) :: c
                %2$s  end function

                  elemental function %1$s_from_c(c) result(f)
                    type(c_%1$s), intent(in) :: c
                    type(%1$s) :: f
                %3$s  end function\
                """.formatted(
                        struct.name(),
                        lines(struct.fields(), "    ", Types::toC),
                        lines(components(struct), "    ", Types::fromC)));
    }

    private static String toC(CType.Field field) {
        String form = field.isText() ? "c_text(f%%%1$s)" : isStruct(field) ? "to_c(f%%%1$s)" : "f%%%1$s";
        return ("c%%%1$s = " + (field.name().equals(INDEXING) ? ".true." : form)).formatted(field.name());
    }

    private static String fromC(CType.Field field) {
        String form = field.isText() ? "fortran_text(c%%%1$s)" : isStruct(field) ? "from_c(c%%%1$s)" : "c%%%1$s";
        return ("f%%%1$s = " + form).formatted(field.name());
    }

    private static boolean isStruct(CType.Field field) {
        return field.type() instanceof CType.Struct;
    }

    private static List<CType.Field> components(CType.Struct struct) {
        return struct.fields().stream()
                .filter(field -> !field.name().equals(INDEXING))
                .toList();
    }

    private static <T> String lines(List<T> items, String indent, Function<T, String> line) {
        return items.stream().map(item -> indent + line.apply(item) + "\n").collect(Collectors.joining());
    }
}
