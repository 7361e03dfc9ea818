package dev.jyew;

import java.lang.annotation.*;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * The value of a record's field when nothing gives one: for a prop that a tag leaves out, a field that JSON lacks, or
 * a query parameter that a URL lacks. For example, {@code record Pager(@Default("20") int size)}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Default {
    /** A Java literal, an enum's constant or a fully qualified expression. For a {@code String}, plain text will do. */
    String value();
}
