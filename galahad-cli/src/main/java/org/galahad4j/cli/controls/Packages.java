package org.galahad4j.cli.controls;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.galahad4j.foundation.Control;

/** Finds every package of the library by its control: a public class {@code XyzControl} that anyone can make. */
public final class Packages {
    private static final String SUFFIX = "Control";
    private static final String CLASS_FILE = ".class";

    private Packages() {}

    /** The default controls, by the name of the package in lower case. */
    public static SortedMap<String, Control> defaults() {
        SortedMap<String, Control> all = new TreeMap<>();
        try {
            for (String file : files()) {
                if (file.endsWith(SUFFIX + CLASS_FILE)) {
                    add(Class.forName(file.replace(CLASS_FILE, "").replace('/', '.')), all);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } catch (ReflectiveOperationException | URISyntaxException impossible) {
            throw new LinkageError("the library's classes cannot be listed", impossible);
        }
        return all;
    }

    /** The name of the package that a control belongs to, in lower case. */
    public static String nameOf(Class<?> control) {
        return control.getSimpleName().replace(SUFFIX, "").toLowerCase(Locale.ROOT);
    }

    private static void add(Class<?> type, SortedMap<String, Control> all) throws ReflectiveOperationException {
        if (!Control.class.isAssignableFrom(type) || Modifier.isAbstract(type.getModifiers())) {
            return;
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            if (constructor.getParameterCount() == 0 && Modifier.isPublic(type.getModifiers())) {
                all.put(nameOf(type), (Control) constructor.newInstance());
            }
        }
    }

    private static List<String> files() throws IOException, URISyntaxException {
        Path root = Path.of(Control.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        if (Files.isDirectory(root)) {
            try (Stream<Path> files = Files.walk(root)) {
                return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                        .toList();
            }
        }
        try (ZipFile jar = new ZipFile(root.toFile())) {
            return jar.stream().map(ZipEntry::getName).toList();
        }
    }
}
