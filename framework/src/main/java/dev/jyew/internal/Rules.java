package dev.jyew.internal;

import java.lang.annotation.*;

/** The style rules of one source file. The build collects them from the classes that an app reaches. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Rules {
    /** The pieces of one stylesheet; a class file cannot hold a long string whole. */
    String[] value();
}
