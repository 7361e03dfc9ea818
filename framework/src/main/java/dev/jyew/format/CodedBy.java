package dev.jyew.format;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Has generated codecs use one that is written by hand, for a type, a record's component or a bean's property.
 *
 * <pre>{@code
 * record Order(@CodedBy(CentsCodec.class) BigDecimal total) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD, ElementType.FIELD, ElementType.TYPE})
public @interface CodedBy {
    /** A codec with a constructor that takes nothing. */
    Class<? extends Codec<?>> value();
}
