package org.galahad4j.ffi;

import java.lang.foreign.ValueLayout;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Inform;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.Status;
import org.galahad4j.foundation.support.Log;
import org.galahad4j.foundation.support.Specfile;
import org.galahad4j.matrix.IndexBase;
import org.jspecify.annotations.Nullable;

/** The solver behind one {@code void *data}, and the calls that are the same in every package. */
final class Handle {
    final CPackage owner;

    private final Adapter<?> adapter;
    private final Control control;
    private final Preparations preparations = new Preparations();
    private final AtomicBoolean busy = new AtomicBoolean();
    private @Nullable Fault lastFault;

    /** The image of a struct that the solver's control equals, if that is known. */
    private byte @Nullable [] knownControls;

    Handle(CPackage owner, Output output) {
        this.owner = owner;
        adapter = owner.newAdapter();
        control = adapter.solver.control();
        control.printTo(output);
        knownControls = owner.defaults;
    }

    /** The defaults are written even if the package refuses its other arguments. */
    int initialize(Call call) {
        Memory.write(call.address("control"), owner.defaults);
        try {
            adapter.initialize(call);
            return Status.SUCCESS.code();
        } catch (InvalidInputException mistake) {
            return report(call, Fault.of(mistake));
        }
    }

    /** Writes straight into the struct, so that a value need not be one that Java's enums have. */
    void readSpecfile(Call call) {
        long struct = call.address("control");
        try {
            takeControls(struct);
        } catch (InvalidInputException _) {
            // Only the error unit and the prefix matter here; a bad option is reported at import.
        }
        try {
            Specfile.read(Path.of(call.text("specfile")), control, setting -> owner.control.assign(setting, struct));
        } catch (InvalidInputException | InvalidPathException unreadable) {
            new Log(control).error(call.signature().name + ": " + unreadable.getMessage());
        }
    }

    /** Runs any call that takes the handle, and returns the value for {@code *status}. */
    int invoke(Call call) {
        if (call.verb().equals("information")) {
            writeInform(call);
            return Status.SUCCESS.code();
        }
        if (!busy.compareAndSet(false, true)) {
            throw new InvalidInputException(Status.CALL_ORDER, "the handle is in use by another call");
        }
        try {
            int status = call.verb().equals("terminate") ? terminate() : attempt(call);
            if (call.isGiven("inform")) {
                writeInform(call);
            }
            return status;
        } finally {
            busy.set(false);
        }
    }

    private int terminate() {
        adapter.solver.close();
        lastFault = null;
        return Status.SUCCESS.code();
    }

    private int attempt(Call call) {
        lastFault = null;
        try {
            if (call.signature().has("status")) {
                call.address("status");
            }
            preparations.begin(call.signature());
            if (call.signature().has("control")) {
                takeControls(call.address("control"));
            }
            int status = call.verb().endsWith("_control") ? adapter.statusAfterControls() : adapter.invoke(call);
            if (status == Status.ALLOCATION_FAILED.code()) {
                return report(call, new Fault(Status.ALLOCATION_FAILED, adapter.solver.information().message));
            }
            return status;
        } catch (RuntimeException | Error thrown) {
            Fault fault = Fault.of(thrown);
            preparations.refuse(call.signature(), fault);
            return report(call, fault);
        }
    }

    /** Every control struct starts with f_indexing. */
    private void takeControls(long struct) {
        adapter.base = Memory.ALL.get(ValueLayout.JAVA_BYTE, struct) == 0 ? IndexBase.ZERO : IndexBase.ONE;
        byte[] before = knownControls;
        knownControls = null;
        knownControls = owner.control.read(struct, control, before);
    }

    private int report(Call call, Fault fault) {
        lastFault = fault;
        new Log(control).error(fault.line(call));
        return fault.status().code();
    }

    private void writeInform(Call call) {
        Inform inform = adapter.solver.information();
        if (call.verb().equals("terminate")) {
            inform.status = Status.SUCCESS;
        } else if (lastFault != null) {
            inform.status = lastFault.status();
            inform.allocStatus = inform.status == Status.ALLOCATION_FAILED ? 1 : 0;
        }
        owner.inform.write(inform, call.address("inform"));
    }
}
