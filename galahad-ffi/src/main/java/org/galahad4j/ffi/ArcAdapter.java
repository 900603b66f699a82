package org.galahad4j.ffi;

import org.galahad4j.nonlinear.arc.Arc;

final class ArcAdapter extends MinimizerAdapter {
    ArcAdapter() {
        super(Arc.initialize());
    }
}
