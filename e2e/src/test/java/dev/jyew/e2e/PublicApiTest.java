package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.bundler.config.Keys;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares all that programs are written against with its record. CONTRIBUTING.md has the promise. */
class PublicApiTest {
    private static final String RECORD = "e2e/src/test/resources/public-api.txt";

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<String> linesOf(Class<?> type) {
        Stream<String> members = Stream.of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .<Member>flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member ->
                        member instanceof Executable code ? code.toGenericString() : ((Field) member).toGenericString())
                .filter(member -> !member.matches(".*dev\\.jyew\\.internal\\.[a-z].*"));
        Stream<String> parents = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.getTypeName().matches("java.lang.Object|dev.jyew.internal.*"))
                .map(parent -> "is a " + parent.getTypeName());
        // One line for all of them, since a further abstract method breaks those who implement the type.
        Stream<String> duties =
                Stream.of(type.getDeclaredMethods()).anyMatch(method -> Modifier.isAbstract(method.getModifiers()))
                                && isForApps(type)
                        ? Stream.of("needs "
                                + Stream.of(type.getDeclaredMethods())
                                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                        .map(Method::getName)
                                        .sorted()
                                        .toList())
                        : Stream.empty();
        return Stream.of(
                        Stream.of(type.toGenericString().replaceAll("\\b(sealed|non-sealed) ", "")),
                        parents,
                        duties,
                        members)
                .flatMap(Function.identity())
                .map(line -> type.getName() + ": "
                        + line.replace(type.getName() + ".", "")
                                .replaceAll("\\bjava\\.(\\w+\\.)+", "")
                                .replace("public ", ""));
    }

    private static boolean isForApps(Class<?> type) {
        return type.getSimpleName()
                .matches(
                        "Component|Model|ModelComponent|Subscription|Source|Codec|Format|Agent|AgentRef|Bridge|Routes|Validator|RenderedApp");
    }

    /** Generated code links to {@code dev.jyew.internal} itself; its subpackages are private, and so is what names them. */
    private static Stream<String> classes() {
        return new com.tngtech.archunit.core.importer.ClassFileImporter()
                        .importUrl(dev.jyew.Html.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation())
                        .stream()
                        .filter(type -> !type.getPackageName().startsWith("dev.jyew.internal.")
                                && !type.getName().endsWith(".Prerender"))
                        .<Class<?>>map(com.tngtech.archunit.core.domain.JavaClass::reflect)
                        .filter(type -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getEnclosingClass)
                                .allMatch(each -> isVisible(each.getModifiers())))
                        .flatMap(PublicApiTest::linesOf);
    }

    private static Stream<String> flags() {
        return Stream.of(
                        "new",
                        "serve",
                        "build",
                        "watch",
                        "clean",
                        "config show",
                        "upgrade",
                        "trace",
                        "doctor",
                        "expand",
                        "completion",
                        "editor",
                        "lsp")
                .parallel()
                .flatMap(command -> {
                    String help = Running.jyew(Running.ROOT, (command + " --help").split(" "))
                            .succeeds()
                            .out();
                    assertThat(help).as(command).contains("Example");
                    return Pattern.compile("(?m)^ {2,6}((?:-\\w, )?--[\\w-]+)")
                            .matcher(help)
                            .results()
                            .map(flag -> "jyew " + command + ": " + flag.group(1));
                });
    }

    private static Stream<String> keys() {
        return Map.of("", Keys.ALL, "proxy.", Keys.PROXY, "hooks.", Keys.HOOK).entrySet().stream()
                .flatMap(table -> table.getValue().values().stream()
                        .flatMap(key -> Stream.concat(Stream.of(key.type().name()), key.choices().stream())
                                .map(detail -> "Trunk.toml: " + table.getKey() + key.name() + " " + detail)));
    }

    @Test
    void nothingRecordedIsGoneAndNothingPublicIsUnrecorded() {
        Sandbox repository = new Sandbox(Running.ROOT);
        SortedSet<String> now = Stream.of(classes(), linesOf(dev.jyew.spring.RenderedApp.class), flags(), keys())
                .flatMap(Function.identity())
                .collect(Collectors.toCollection(TreeSet::new));
        SortedSet<String> recorded = repository.read(RECORD).lines().collect(Collectors.toCollection(TreeSet::new));
        if (Boolean.getBoolean("record")) {
            recorded.addAll(now);
            repository.write(RECORD, String.join("\n", recorded) + "\n");
        }

        assertThat(recorded.stream().filter(line -> !now.contains(line)))
                .as("what would break programs")
                .isEmpty();
        assertThat(now.stream().filter(line -> !recorded.contains(line)))
                .as("what is new: hide it, or run with -Drecord")
                .isEmpty();
    }
}
