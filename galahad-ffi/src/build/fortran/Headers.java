import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The structs and prototypes of our headers, which keep to one plain style. */
record Headers(String text) {
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*(?:const )?(?:struct )?(\\w+) (\\**)(\\w+)(?:\\[(\\d+)])?\\s*");

    /** A parameter. Its type is null for {@code void **data}. */
    record Parameter(CType type, String name, boolean isPointer) {}

    record Function(String name, List<Parameter> parameters) {}

    static Headers read(Path folder) throws IOException {
        StringBuilder text = new StringBuilder();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "galahad_*.h")) {
            for (Path file : files) {
                text.append(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", ""));
            }
        }
        return new Headers(text.toString());
    }

    CType type(String name) {
        return switch (name) {
            case "ipc_", "int", "int32_t" -> CType.Scalar.INT;
            case "int64_t", "longc_" -> CType.Scalar.LONG;
            case "real_sp_", "float" -> CType.Scalar.FLOAT;
            case "rpc_", "double" -> CType.Scalar.DOUBLE;
            case "bool" -> CType.Scalar.BOOL;
            case "char" -> CType.Scalar.CHAR;
            default -> struct(name);
        };
    }

    private CType.Struct struct(String name) {
        Matcher body = Pattern.compile("struct " + name + " \\{([^}]*);\\s*}").matcher(text);
        if (!body.find()) {
            throw new IllegalArgumentException("the headers have no struct " + name);
        }
        List<CType.Field> fields = new ArrayList<>();
        long end = 0;
        long alignment = 1;
        for (String member : body.group(1).split(";", -1)) {
            MatchResult parts = declaration(member);
            CType type = type(parts.group(1));
            int length = parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4));
            long offset = roundUp(end, type.alignment());
            fields.add(new CType.Field(type, parts.group(3), length, offset));
            end = offset + Math.max(length, 1) * type.size();
            alignment = Math.max(alignment, type.alignment());
        }
        return new CType.Struct(name, fields, roundUp(end, alignment), alignment);
    }

    /** A package's functions, but for those with callbacks: the Fortran modules use reverse communication. */
    List<Function> functions(String packageName) {
        return Pattern.compile("(?m)^void (" + packageName + "_\\w+)\\(([^)]*)\\);")
                .matcher(text)
                .results()
                .filter(prototype -> !prototype.group(2).contains("userdata"))
                .map(prototype -> new Function(
                        prototype.group(1),
                        Arrays.stream(prototype.group(2).split(",", -1))
                                .map(this::parameter)
                                .toList()))
                .toList();
    }

    private Parameter parameter(String source) {
        MatchResult parts = declaration(source);
        CType type = parts.group(1).equals("void") ? null : type(parts.group(1));
        return new Parameter(type, parts.group(3), !parts.group(2).isEmpty());
    }

    private static MatchResult declaration(String source) {
        Matcher parts = DECLARATION.matcher(source);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a plain declaration: " + source.strip());
        }
        return parts;
    }

    private static long roundUp(long offset, long alignment) {
        return Math.ceilDiv(offset, alignment) * alignment;
    }
}
