package org.galahad4j.cli.controls;

import java.lang.foreign.GroupLayout;
import java.util.Optional;
import org.galahad4j.ffi.generated.galahad_h;

/** The layouts that jextract generated from the C headers. */
public final class Structs {
    private Structs() {}

    /** The layout of a struct such as {@code trs_control_type}, if C has it. */
    public static Optional<GroupLayout> layout(String struct) {
        try {
            return Optional.of((GroupLayout) Class.forName(galahad_h.class.getPackageName() + "." + struct)
                    .getMethod("layout")
                    .invoke(null));
        } catch (ReflectiveOperationException missing) {
            return Optional.empty();
        }
    }
}
