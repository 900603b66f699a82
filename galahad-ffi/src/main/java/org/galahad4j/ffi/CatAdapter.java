package org.galahad4j.ffi;

import org.galahad4j.nonlinear.cat.Cat;

final class CatAdapter extends MinimizerAdapter {
    CatAdapter() {
        super(Cat.initialize());
    }
}
