package org.galahad4j.foundation.support;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.galahad4j.foundation.Coded;
import org.galahad4j.foundation.InvalidInputException;
import org.galahad4j.foundation.Setting;
import org.galahad4j.foundation.Status;
import org.jspecify.annotations.Nullable;

/** A field of a control or a report, for the code that treats all of them alike: specfiles, copies and C structs. */
public final class Property {
    private static final ClassValue<List<Property>> OF_CLASS = new ClassValue<>() {
        @Override
        protected List<Property> computeValue(Class<?> type) {
            Class<?> parent = type.getSuperclass();
            List<Property> all = new ArrayList<>(parent == null ? List.of() : get(parent));
            for (Field field : type.getDeclaredFields()) {
                if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                    field.setAccessible(true);
                    all.add(new Property(field));
                }
            }
            return List.copyOf(all);
        }
    };

    private final Field field;
    private final boolean isEnum;

    private Property(Field field) {
        this.field = field;
        isEnum = field.getType().isEnum();
    }

    /** The properties of a class, inherited ones first. */
    public static List<Property> of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    public String name() {
        return field.getName();
    }

    public Class<?> type() {
        return field.getType();
    }

    public @Nullable Setting setting() {
        return field.getAnnotation(Setting.class);
    }

    /** Whether the field has an effect; see {@link Setting}. */
    public boolean isHonoured() {
        return Modifier.isPublic(field.getModifiers());
    }

    /** The type of the value as C and specfiles see it: an enum is its number, or else its name. */
    public Class<?> plainType() {
        if (!isEnum) {
            return type();
        }
        return Coded.class.isAssignableFrom(type()) ? int.class : String.class;
    }

    public Object get(Object owner) {
        try {
            return Objects.requireNonNull(field.get(owner), field.getName());
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(field.toString(), impossible);
        }
    }

    public void set(Object owner, Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException impossible) {
            throw new LinkageError(field.toString(), impossible);
        }
    }

    /** The value as its {@link #plainType}. */
    public Object getPlain(Object owner) {
        Object value = get(owner);
        if (!isEnum) {
            return value;
        }
        return value instanceof Coded coded
                ? coded.code()
                : ((Enum<?>) value).name().toLowerCase(Locale.ROOT);
    }

    /** Sets the field from a value of its {@link #plainType}. */
    public void setPlain(Object owner, Object value) {
        if (!isEnum) {
            set(owner, value);
        } else if (value instanceof Integer code) {
            set(owner, constantWithCode(code));
        } else {
            set(owner, constantNamed(type(), name(), (String) value));
        }
    }

    /** The constant that a name selects, in any case and with any blanks around it. Only linear solvers have names. */
    public static <E> E constantNamed(Class<E> type, String argument, String name) {
        String wanted = name.strip().replace(' ', '_');
        StringJoiner known = new StringJoiner(", ");
        for (E constant : type.getEnumConstants()) {
            String own = ((Enum<?>) constant).name();
            if (own.equalsIgnoreCase(wanted)) {
                return constant;
            }
            known.add(own.toLowerCase(Locale.ROOT));
        }
        throw new InvalidInputException(
                Status.UNKNOWN_SOLVER, argument + " is '" + name + "' but must be one of " + known);
    }

    private Object constantWithCode(int code) {
        Object[] constants = type().getEnumConstants();
        for (Object constant : constants) {
            if (((Coded) constant).code() == code) {
                return constant;
            }
        }
        StringJoiner known = new StringJoiner(", ");
        for (Object constant : constants) {
            if (((Coded) constant).covers(code)) {
                return constant;
            }
            known.add(Integer.toString(((Coded) constant).code()));
        }
        throw new InvalidInputException(name() + " is " + code + " but must be one of " + known);
    }
}
