package dev.jyew.form;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A method reference to a record's component or a bean's getter, such as {@code Draft::title}. A lambda will not do. */
@FunctionalInterface
public interface Accessor<T, V extends @Nullable Object> extends Serializable {
    /** Gives the method reference its type. A form goes by the method's name, and never calls this. */
    V get(T owner);
}
