package org.galahad4j.foundation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a field of a {@link Control}, for specfiles and for the manual.
 *
 * <p>A field that is not public tunes something that this library does not have. It keeps its default and its keyword
 * so that C programs and specfiles work unchanged, and has no effect.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Setting {
    /** The specfile keyword, or empty for none. On a nested control: its section, where that is not the usual one. */
    String keyword() default "";

    /** What the field does, in one sentence. */
    String meaning();
}
