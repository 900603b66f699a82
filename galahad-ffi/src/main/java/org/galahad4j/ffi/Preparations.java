package org.galahad4j.ffi;

import java.util.LinkedHashMap;
import java.util.Map;
import org.galahad4j.foundation.InvalidInputException;

/**
 * Remembers the preparing calls of a handle that were refused. C callers often skip the status of an import, and the
 * solve that follows must not answer for the data of an earlier one.
 */
final class Preparations {
    private enum Stage {
        /** Starts afresh: import, import_control, analyse_matrix. */
        IMPORT,
        /** Adds a part, independently of the others: import_m, import_a, s_import, reset_control. */
        ADD,
        /** Takes values: factorize_matrix, form_preconditioner and the like. */
        FACTORIZE,
        /** Prepares nothing. */
        USE;

        static Stage of(Signature function) {
            String verb = function.verb;
            if (verb.equals("reset_control") || (verb.contains("import") && !function.has("control"))) {
                return ADD;
            }
            if (function.has("control")) {
                return IMPORT;
            }
            return verb.startsWith("factorize") || verb.startsWith("form") ? FACTORIZE : USE;
        }
    }

    private final Map<Signature, Fault> refused = new LinkedHashMap<>();

    /** Forgets the refusals that this call replaces, and throws if it builds on one that stands. */
    void begin(Signature function) {
        if (refused.isEmpty()) {
            return;
        }
        Stage stage = Stage.of(function);
        refused.keySet().removeIf(earlier -> replaces(function, earlier));
        refused.forEach((earlier, fault) -> {
            if (Stage.of(earlier).compareTo(stage) < 0) {
                throw new InvalidInputException(
                        fault.status(), "the last " + earlier.name + " failed: " + fault.cause());
            }
        });
    }

    private static boolean replaces(Signature function, Signature earlier) {
        Stage stage = Stage.of(function);
        return stage == Stage.ADD
                ? function.verb.equals(earlier.verb)
                : Stage.of(earlier).compareTo(stage) >= 0;
    }

    void refuse(Signature function, Fault fault) {
        if (Stage.of(function) != Stage.USE) {
            refused.put(function, fault);
        }
    }
}
