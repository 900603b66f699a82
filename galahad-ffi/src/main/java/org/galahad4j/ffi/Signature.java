package org.galahad4j.ffi;

import java.util.HashMap;
import java.util.Map;

/** A C function as the launcher describes it, such as {@code "sls_solve_system p:data p:status i:n p:sol"}. */
final class Signature {
    static final char INTEGER = 'i';
    static final char REAL = 'r';
    static final char POINTER = 'p';

    final String name;
    final String packageName;
    final String verb;

    private final String[] words;
    private final Map<String, Integer> positions = new HashMap<>();

    Signature(String description) {
        words = description.split(" ", -1);
        name = words[0];
        packageName = name.substring(0, name.indexOf('_'));
        verb = name.substring(packageName.length() + 1);
        for (int i = 1; i < words.length; i++) {
            positions.put(words[i].substring(2), i - 1);
        }
    }

    boolean has(String parameter) {
        return positions.containsKey(parameter);
    }

    /** The position of a parameter, which must be of this kind. */
    int position(String parameter, char kind) {
        Integer position = positions.get(parameter);
        if (position == null || words[position + 1].charAt(0) != kind) {
            throw new IllegalStateException(name + " has no parameter " + kind + ":" + parameter);
        }
        return position;
    }
}
