package dev.jyew.internal.hot.state;


import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Marks the constructor that makes an object with nothing in it. */
public final class Blank {
    private Blank() {}

    static @Nullable Constructor<?> constructorOf(Class<?> type) {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (constructor.getParameterCount() == 1 && constructor.getParameterTypes()[0] == Blank.class) {
                return constructor;
            }
        }
        return null;
    }

    static @Nullable Object instanceOf(@Nullable Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type == null ? null : constructorOf(type);
        return constructor == null ? null : constructor.newInstance(new Object[1]);
    }
}
