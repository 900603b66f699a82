package org.galahad4j.kernel;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;

/** Finds the kernel that suits this processor, if the runtime offers the Vector API. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static final String LOADER_PACKAGE = "jdk.internal.module";

    private VectorModule() {}

    static Optional<DenseKernel> kernel() {
        boolean wanted = Boolean.parseBoolean(System.getProperty("galahad.vector", "true"));
        if (!wanted || !(ModuleLayer.boot().findModule(NAME).isPresent() || load())) {
            return Optional.empty();
        }
        int bits = DoubleVector.SPECIES_PREFERRED.vectorBitSize();
        if (bits >= 512) {
            return Optional.of(new VectorKernel512());
        }
        return bits == 256 ? Optional.of(new VectorKernel256()) : Optional.empty();
    }

    /**
     * Adds the module to a running runtime. Only the C launcher grants the access that this needs: naming the module
     * at start-up would print a warning and slow every small program.
     */
    private static boolean load() {
        if (!Object.class.getModule().isExported(LOADER_PACKAGE, VectorModule.class.getModule())) {
            return false;
        }
        try {
            Class.forName(LOADER_PACKAGE + ".Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException absent) {
            return false;
        }
    }
}
