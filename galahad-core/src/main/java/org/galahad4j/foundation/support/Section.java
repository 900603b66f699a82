package org.galahad4j.foundation.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;

/**
 * The part of a specfile that sets one control.
 *
 * @param name the word after BEGIN, in upper case
 * @param path the nested controls that lead from the outermost control to this one
 * @param type the class of the control
 */
public record Section(String name, List<Property> path, Class<?> type) {
    /** The sections of a control and of those nested in it. One name may serve several nested controls. */
    public static List<Section> of(Class<?> control) {
        List<Section> all = new ArrayList<>();
        new Section(usualName(control), List.of(), control).collect(false, all);
        return all;
    }

    private static String usualName(Class<?> control) {
        return control.getSimpleName().replace("Control", "").toUpperCase(Locale.ROOT);
    }

    /** Below a section with a name of its own, such as SLS-S, names are chained: SLS-S-NODEND. */
    private void collect(boolean chained, List<Section> all) {
        all.add(this);
        for (Property property : Property.of(type)) {
            if (Control.class.isAssignableFrom(property.type())) {
                String own = keywordOf(property).toUpperCase(Locale.ROOT);
                String inner = own.isEmpty() ? usualName(property.type()) : own;
                new Section(chained ? name + "-" + inner : inner, pathTo(property), property.type())
                        .collect(chained || !own.isEmpty(), all);
            }
        }
    }

    /** The path to the field that a keyword sets in this section. */
    public Optional<List<Property>> find(String keyword) {
        for (Property property : Property.of(type)) {
            if (!Control.class.isAssignableFrom(property.type())
                    && keywordOf(property).equalsIgnoreCase(keyword)) {
                return Optional.of(pathTo(property));
            }
        }
        return Optional.empty();
    }

    private List<Property> pathTo(Property property) {
        List<Property> longer = new ArrayList<>(path);
        longer.add(property);
        return List.copyOf(longer);
    }

    private static String keywordOf(Property property) {
        Setting setting = property.setting();
        return setting == null ? "" : setting.keyword();
    }
}
