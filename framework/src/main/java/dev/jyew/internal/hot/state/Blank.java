package dev.jyew.internal.hot.state;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** The parameter type of the constructor that the compiler adds to a class, which makes an object and runs none of the app's code. */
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

    /** Null if the class has no such constructor. */
    static @Nullable Object instanceOf(Class<?> type) {
        Constructor<?> constructor = constructorOf(type);
        return constructor == null ? null : call(constructor, null);
    }

    static Object call(Constructor<?> constructor, @Nullable Object argument) {
        try {
            return constructor.newInstance(new Object[] {argument});
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException(error);
        }
    }
}
