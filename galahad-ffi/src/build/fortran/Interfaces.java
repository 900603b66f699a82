import java.util.stream.Collectors;

/** The Fortran interface c_name of a C function. */
final class Interfaces {
    private Interfaces() {}

    static String of(Headers.Function function) {
        String names =
                function.parameters().stream().map(Headers.Parameter::name).collect(Collectors.joining(", "));
        String declarations = function.parameters().stream()
                .map(parameter -> "      " + declaration(parameter) + "\n")
                .collect(Collectors.joining());
        return """
                    subroutine c_%1$s( &
                        %2$s) &
                        bind(c, name='%1$s')
                      import
                %3$s    end subroutine
                """.formatted(function.name(), names, declarations);
    }

    /** An array is optional, so that an absent or unallocated one arrives as NULL. */
    private static String declaration(Headers.Parameter parameter) {
        if (parameter.type() == null) {
            return "type(c_ptr) :: " + parameter.name();
        }
        String type = parameter.type().interoperable();
        if (!parameter.isPointer()) {
            return type + ", value :: " + parameter.name();
        }
        boolean isSingle =
                parameter.type() instanceof CType.Struct || parameter.name().endsWith("status");
        return type + (isSingle ? " :: " + parameter.name() : ", optional :: " + parameter.name() + "(*)");
    }
}
