import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes the Fortran module galahad4j_c: the packages' derived types, their C twins, and the C functions' interfaces.
 * The declarations come from the headers, and the default values from the library itself.
 *
 * <p>Arguments: the install tree, the file to write, and the packages.
 */
final class Generate {
    private static final String MODULE = """
            ! Generated from the C headers. Programs use the GALAHAD_ modules, not this one.

            module galahad4j_c
              use, intrinsic :: iso_c_binding
              use galahad4j_text
              use galahad4j_convert
              implicit none

            %s  interface
            %s  end interface

            contains
            %s
            end module galahad4j_c
            """;

    private Generate() {}

    public static void main(String[] arguments) throws Throwable {
        Path tree = Path.of(arguments[0]);
        SymbolLookup library = SymbolLookup.libraryLookup(tree.resolve("lib/libgalahad_double.so"), Arena.global());
        Headers headers = Headers.read(tree.resolve("include"));
        Types types = new Types();
        StringBuilder interfaces = new StringBuilder();
        for (String name : List.of(arguments).subList(2, arguments.length)) {
            MemorySegment data = Arena.global().allocate(ValueLayout.ADDRESS);
            CType control = headers.type(name + "_control_type");
            CType inform = headers.type(name + "_inform_type");
            types.add(control, filled(control, library.findOrThrow(name + "_initialize"), data));
            types.add(inform, filled(inform, library.findOrThrow(name + "_information"), data));
            headers.functions(name).forEach(function -> interfaces.append(Interfaces.of(function)));
        }
        Files.writeString(
                Path.of(arguments[1]), MODULE.formatted(types.declarations(), interfaces, types.conversions()));
    }

    /** Calls a {@code function(data, struct, status)}, and returns the struct. */
    private static MemorySegment filled(CType type, MemorySegment function, MemorySegment data) throws Throwable {
        MemorySegment struct = Arena.global().allocate(type.size(), type.alignment());
        MemorySegment status = Arena.global().allocate(ValueLayout.JAVA_INT);
        FunctionDescriptor pointers =
                FunctionDescriptor.ofVoid(ValueLayout.ADDRESS, ValueLayout.ADDRESS, ValueLayout.ADDRESS);
        Linker.nativeLinker().downcallHandle(function, pointers).invokeExact(data, struct, status);
        if (status.get(ValueLayout.JAVA_INT, 0) != 0) {
            throw new IllegalStateException("the library gave no defaults for " + type);
        }
        return struct;
    }
}
