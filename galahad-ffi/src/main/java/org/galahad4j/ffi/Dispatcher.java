package org.galahad4j.ffi;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Output;
import org.galahad4j.foundation.Status;

/** Receives every C call through one upcall stub, and keeps the table of handles. Nothing thrown leaves it. */
final class Dispatcher {
    /** {@code *data} holds a number, never reused, from a range where no pointer or small integer lies. */
    private static final long FIRST_HANDLE = 0x4741_4C00_0000_0000L;

    private static final int LONGEST_SIGNATURE = 1024;
    private static final int[] GALAHAD_VERSION = {5, 5, 1};

    private final Output output;
    private final HostMemory host;
    private final Map<Long, Signature> signatures = new ConcurrentHashMap<>();
    private final Map<Long, Handle> handles = new ConcurrentHashMap<>();
    private final HeapKeeper heap = new HeapKeeper();
    private final AtomicLong nextHandle = new AtomicLong(FIRST_HANDLE);

    Dispatcher(Output output, HostMemory host) {
        heap.start();
        this.output = output;
        this.host = host;
    }

    /** Called by the launcher, with the addresses of the functions in services.c. Returns the stub's address. */
    static long link(long printLine, long isMapped) throws ReflectiveOperationException {
        FunctionDescriptor type =
                FunctionDescriptor.of(ValueLayout.JAVA_BOOLEAN, ValueLayout.JAVA_LONG, ValueLayout.JAVA_LONG);
        Dispatcher dispatcher = new Dispatcher(new HostOutput(printLine), new HostMemory(isMapped));
        MethodHandle dispatch = MethodHandles.lookup().bind(dispatcher, "dispatch", type.toMethodType());
        return Linker.nativeLinker().upcallStub(dispatch, type, Arena.global()).address();
    }

    /** Returns false if even the report of a failure failed, for want of memory or stack. */
    boolean dispatch(long description, long arguments) {
        try {
            Signature signature = signatures.computeIfAbsent(
                    description, text -> new Signature(Memory.readText(text, LONGEST_SIGNATURE)));
            serve(new Call(signature, arguments, host));
            return true;
        } catch (Throwable _) {
            // Throwing would abort the host.
            return false;
        }
    }

    private void serve(Call call) {
        try {
            heap.callBegins();
            int status = route(call);
            if (call.verb().equals("terminate")) {
                heap.handleClosed(handles.isEmpty());
            }
            if (call.isGiven("status")) {
                call.write("status", status);
            }
        } catch (RuntimeException | Error thrown) {
            Fault fault = Fault.of(thrown);
            if (call.isGiven("status")) {
                call.write("status", fault.status().code());
            }
            if (call.isGiven("inform")) {
                // Every inform struct starts with its status.
                call.write("inform", fault.status().code());
            }
            // There is no usable handle, and so no control to name another unit.
            output.write(Output.Kind.PROBLEM, Output.TERMINAL, fault.line(call));
        } finally {
            heap.callEnds();
        }
    }

    private int route(Call call) {
        switch (call.verb()) {
            case "galahad" -> {
                call.write("major", GALAHAD_VERSION[0]);
                call.write("minor", GALAHAD_VERSION[1]);
                call.write("patch", GALAHAD_VERSION[2]);
            }
            case "read_specfile" -> newHandle(call).readSpecfile(call);
            case "initialize" -> {
                return initialize(call);
            }
            default -> {
                return useHandle(call);
            }
        }
        return Status.SUCCESS.code();
    }

    private Handle newHandle(Call call) {
        return new Handle(CPackage.named(call.signature().packageName), output);
    }

    private int initialize(Call call) {
        long data = call.address("data");
        Memory.ALL.set(Memory.WORD, data, 0L);
        Handle handle = newHandle(call);
        int status = handle.initialize(call);
        long number = nextHandle.getAndIncrement();
        handles.put(number, handle);
        Memory.ALL.set(Memory.WORD, data, number);
        return status;
    }

    private int useHandle(Call call) {
        long data = call.address("data");
        long number = Memory.ALL.get(Memory.WORD, data);
        Handle handle = handles.get(number);
        if (handle == null) {
            throw new InvalidInputException(Status.CALL_ORDER, "data is not a live handle; initialize must come first");
        }
        if (!handle.owner.name.equals(call.signature().packageName)) {
            throw new InvalidInputException(Status.CALL_ORDER, "data is a handle of " + handle.owner.name);
        }
        int status = handle.invoke(call);
        if (call.verb().equals("terminate")) {
            handles.remove(number);
            Memory.ALL.set(Memory.WORD, data, 0L);
        }
        return status;
    }
}
