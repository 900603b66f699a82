package org.galahad4j.ffi;

import org.galahad4j.linear.ir.Ir;

/** In C, IR has only the calls that every package has: other packages use it through their {@code ir_control}. */
final class IrAdapter extends Adapter<Ir> {
    IrAdapter() {
        super(Ir.initialize());
    }

    @Override
    int invoke(Call call) {
        throw call.unknownVerb();
    }
}
