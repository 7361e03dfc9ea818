package dev.jyew;

import java.lang.annotation.*;

/** Lets markup leave a prop out: {@code record Pager(@Default("20") int size)}. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.METHOD})
public @interface Default {
    /** A Java literal or a fully qualified expression. For a {@code String} prop, plain text will do. */
    String value();
}
