package dev.jyew.expander.framework;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.Html;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrameworkNamesTest {
    private static final ClassLoader FRAMEWORK = Html.class.getClassLoader();

    private static List<Object> names() throws IllegalAccessException {
        List<Object> names = new ArrayList<>();
        for (Field field : FrameworkNames.class.getFields()) {
            names.addAll(field.get(null) instanceof List<?> list ? list : List.of(field.get(null)));
        }
        return names;
    }

    @Test
    void everyNameIsInTheFramework() throws ReflectiveOperationException, IOException {
        for (Object name : names()) {
            if (name instanceof FrameworkNames.Method method) {
                MethodType type = MethodType.fromMethodDescriptorString(method.descriptor(), FRAMEWORK);
                var found = FRAMEWORK.loadClass(method.className()).getMethod(method.name(), type.parameterArray());
                assertThat(found.getReturnType()).isEqualTo(type.returnType());
                assertThat(Modifier.isStatic(found.getModifiers())).isTrue();
            } else if (name.toString().startsWith(FrameworkNames.INTERNAL + ".")) {
                assertThat(FRAMEWORK.getResource(name.toString().replace('.', '/') + ".class"))
                        .as("%s", name)
                        .isNotNull();
            } else if (FrameworkNames.EXPANDED_CALLS.contains(name)) {
                String[] parts = name.toString().split("\\.(?=\\w+$)");
                assertThat(FRAMEWORK.loadClass(parts[0])).hasPublicMethods(parts[1]);
            } else if (name.equals(FrameworkNames.HOST_MODULE)) {
                assertThat(FRAMEWORK.getResource(FrameworkNames.HOST_MODULE)).isNotNull();
            } else if (!name.equals(FrameworkNames.INTERNAL)) {
                String module = name.equals(FrameworkNames.READ_ENV) ? "page" : "network";
                try (InputStream script = FRAMEWORK.getResourceAsStream("dev/jyew/host/" + module + ".js")) {
                    assertThat(new String(script.readAllBytes(), UTF_8)).contains("export function " + name + "(");
                }
            }
        }
    }

    @Test
    void noOtherSourceOfTheToolNamesAPrivatePartOfTheFramework() throws IOException {
        for (String module : List.of(
                "expander",
                "project",
                "compiler",
                "bundler",
                "devserver",
                "cli",
                "integrations/maven-plugin",
                "integrations/gradle",
                "integrations/junit")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (!file.endsWith("FrameworkNames.java")) {
                        assertThat(file)
                                .content(UTF_8)
                                .as("%s", file)
                                // Generated code names the classes of the package itself, which never change.
                                .doesNotContainPattern("\"[^\"\\n]*dev\\W+jyew\\W+(internal[./\\\\]+[a-z]|host/)");
                    }
                }
            }
        }
    }
}
