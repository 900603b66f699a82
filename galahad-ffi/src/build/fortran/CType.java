import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;

/** A type in the C headers, and its names in Fortran. */
sealed interface CType {
    long size();

    long alignment();

    /** The type that Fortran programs see. */
    String fortran();

    /** The type that has C's layout. */
    String interoperable();

    enum Scalar implements CType {
        INT(4, "integer", "integer(c_int)"),
        LONG(8, "integer(c_int64_t)", "integer(c_int64_t)"),
        FLOAT(4, "real(c_float)", "real(c_float)"),
        DOUBLE(8, "real(c_double)", "real(c_double)"),
        BOOL(1, "logical", "logical(c_bool)"),
        CHAR(1, "character", "character(kind=c_char)");

        private final long size;
        private final String fortran;
        private final String interoperable;

        Scalar(long size, String fortran, String interoperable) {
            this.size = size;
            this.fortran = fortran;
            this.interoperable = interoperable;
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public long alignment() {
            return size;
        }

        @Override
        public String fortran() {
            return fortran;
        }

        @Override
        public String interoperable() {
            return interoperable;
        }

        /** The Fortran constant for a value in memory. An array of characters is one string. */
        String constant(MemorySegment value) {
            return switch (this) {
                case INT -> Integer.toString(value.get(ValueLayout.JAVA_INT, 0));
                case LONG -> value.get(ValueLayout.JAVA_LONG, 0) + "_c_int64_t";
                case FLOAT -> value.get(ValueLayout.JAVA_FLOAT, 0) + "_c_float";
                case DOUBLE -> real(value.get(ValueLayout.JAVA_DOUBLE, 0));
                case BOOL -> "." + value.get(ValueLayout.JAVA_BOOLEAN, 0) + ".";
                case CHAR -> "'" + value.getString(0).replace("'", "''") + "'";
            };
        }

        /** Fortran has no literal for an infinity. */
        private static String real(double value) {
            return Double.isFinite(value)
                    ? value + "_c_double"
                    : "transfer(" + Double.doubleToLongBits(value) + "_c_int64_t, 1.0_c_double)";
        }
    }

    record Struct(String name, List<Field> fields, long size, long alignment) implements CType {
        @Override
        public String fortran() {
            return "type(" + name + ")";
        }

        @Override
        public String interoperable() {
            return "type(c_" + name + ")";
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** A member of a struct. Its length is 0 unless it is an array. */
    record Field(CType type, String name, int length, long offset) {
        boolean isText() {
            return type == Scalar.CHAR;
        }

        String dimension() {
            return length == 0 ? "" : "(" + length + ")";
        }

        MemorySegment in(MemorySegment struct) {
            return struct.asSlice(offset);
        }
    }
}
