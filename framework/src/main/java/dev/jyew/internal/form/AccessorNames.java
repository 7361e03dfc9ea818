package dev.jyew.internal.form;

import dev.jyew.form.Accessor;
import dev.jyew.internal.platform.Platform;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.SerializedLambda;
import org.jspecify.annotations.Nullable;

/**
 * Finds the name of the method that an {@link Accessor} refers to. On the JVM, serialization tells it. For the browser, the
 * compiler replaces each such method reference by a call to {@link #named}.
 */
public final class AccessorNames {
    private AccessorNames() {}

    private static final class Named implements Accessor<Object, Object> {
        private static final long serialVersionUID = 1;
        final String name;

        Named(String name) {
            this.name = name;
        }

        @Override
        public Object get(Object owner) {
            throw new UnsupportedOperationException("An Accessor only names a component. Take a Function to call one.");
        }
    }

    public static Accessor<?, ?> named(String name) {
        return new Named(name);
    }

    static String of(Accessor<?, ?> accessor) {
        return accessor instanceof Named named ? named.name : Platform.isBrowser() ? "" : OnJvm.nameOf(accessor);
    }

    private static final class OnJvm {
        private static final ClassValue<String[]> NAMES = new ClassValue<>() {
            @Override
            protected String[] computeValue(Class<?> type) {
                return new String[] {""};
            }
        };

        static String nameOf(Accessor<?, ?> accessor) {
            String[] name = NAMES.get(accessor.getClass());
            if (name[0].isEmpty()) {
                // A stream needs no access to the app's package, as reflection on writeReplace would.
                try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream()) {
                    {
                        enableReplaceObject(true);
                    }

                    @Override
                    protected @Nullable Object replaceObject(Object object) {
                        name[0] = object instanceof SerializedLambda lambda ? lambda.getImplMethodName() : "";
                        return null;
                    }
                }) {
                    out.writeObject(accessor);
                } catch (IOException impossible) {
                    throw new UncheckedIOException(impossible);
                }
            }
            return name[0];
        }
    }
}
