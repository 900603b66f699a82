package org.galahad4j.ffi;

import org.galahad4j.foundation.Solver;
import org.galahad4j.foundation.Status;
import org.galahad4j.matrix.IndexBase;

/**
 * Translates the C calls that are one package's own. There is one adapter for each handle, and the adapter of package
 * xyz is the class {@code XyzAdapter}. Handles, controls, informs, specfiles and errors are {@link Handle}'s work.
 */
abstract class Adapter<S extends Solver<?, ?>> {
    final S solver;

    /** From {@code control.f_indexing}, as it was when the controls were last taken. */
    IndexBase base = IndexBase.ZERO;

    Adapter(S solver) {
        this.solver = solver;
    }

    /** Takes the arguments of {@code initialize} that only this package has. */
    void initialize(Call call) {}

    /** Runs a call, after its controls were taken if it has any, and returns the value for {@code *status}. */
    abstract int invoke(Call call);

    /** The status after a call that only takes controls. Packages that are then ready for a first entry give 1. */
    int statusAfterControls() {
        return Status.SUCCESS.code();
    }

    final PatternArguments pattern(Call call, String prefix) {
        return new PatternArguments(call, prefix, base);
    }
}
