package org.galahad4j.ffi;

import org.galahad4j.nonlinear.tru.Tru;

final class TruAdapter extends MinimizerAdapter {
    TruAdapter() {
        super(Tru.initialize());
    }
}
