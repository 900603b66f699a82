package org.galahad4j.ffi;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.galahad4j.foundation.Solver;

/** What all the handles of one package share. It is found by name on the package's first call. */
final class CPackage {
    private static final Map<String, CPackage> LOADED = new ConcurrentHashMap<>();

    final String name;
    final Binder control;
    final Binder inform;

    /** The control struct as {@code initialize} leaves it. */
    final byte[] defaults;

    private final Constructor<?> adapter;

    private CPackage(String name) {
        this.name = name;
        String adapterName = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Adapter";
        try {
            adapter = Class.forName("org.galahad4j.ffi." + adapterName).getDeclaredConstructor();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("there is no " + adapterName, missing);
        }
        Solver<?, ?> sample = newAdapter().solver;
        control = new Binder(
                Binder.layoutOf(name + "_control_type"), sample.control().getClass());
        inform = new Binder(
                Binder.layoutOf(name + "_inform_type"), sample.information().getClass());
        defaults = control.imageOf(sample.control());
    }

    static CPackage named(String name) {
        return LOADED.computeIfAbsent(name, CPackage::new);
    }

    Adapter<?> newAdapter() {
        try {
            return (Adapter<?>) adapter.newInstance();
        } catch (InvocationTargetException failure) {
            if (failure.getCause() instanceof OutOfMemoryError exhausted) {
                throw exhausted;
            }
            throw new LinkageError(adapter.toString(), failure);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(adapter.toString(), impossible);
        }
    }
}
