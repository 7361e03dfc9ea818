package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.Html;
import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.Jdk;
import dev.jyew.testing.Screen;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;

/** Compiles one file with real javac, and runs it on the JVM. */
public final class Snippet {
    public static final List<Path> CLASS_PATH = Stream.of(
                    Html.class,
                    JSObject.class,
                    JSString.class,
                    org.teavm.interop.Import.class,
                    com.fasterxml.jackson.annotation.JsonProperty.class)
            .map(Snippet::locationOf)
            .toList();
    static final Path BASE = Path.of("snippet").toAbsolutePath();
    static final String IMPORTS =
            "package app; import static dev.jyew.Hooks.*; import static dev.jyew.Jyew.*; import dev.jyew.*;"
                    + " import dev.jyew.format.*; import dev.jyew.router.*; import dev.jyew.agent.*; import dev.jyew.services.*;"
                    + " import com.fasterxml.jackson.annotation.*; import java.math.*; import java.time.*; import java.util.*; import java.util.function.*;";

    private static final Javac JAVAC = new Javac(CLASS_PATH, CompilerSettings.DEFAULT);

    private Snippet() {}

    /** The jar or the directory that a class comes from. */
    public static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** The usual class path, and the jars of some more classes. */
    public static List<Path> classPathWith(Class<?>... types) {
        return Stream.concat(CLASS_PATH.stream(), Stream.of(types).map(Snippet::locationOf))
                .toList();
    }

    /** A component called App, whose template starts on line 2, at column 1. */
    static String app(String statements, String markup, String declarations) {
        return IMPORTS + " public record App() implements Component { public Html view() { "
                + statements.replace('\n', ' ') + " return html(\"\"\"\n" + markup + "\n\"\"\"); }\n" + declarations
                + "}";
    }

    static Javac.Result compile(String source) {
        return compile(JAVAC, source);
    }

    static Javac.Result compile(Javac javac, String source) {
        return Jdk.withDeepStack(
                () -> javac.compile(List.of(new SourceText(BASE.resolve("App.java"), source)), Map.of(), false));
    }

    static String errors(String source) {
        return new Failure(compile(source).diagnostics()).render(BASE);
    }

    static Screen mount(String source) {
        return Screen.of(load(source));
    }

    static Html load(String source) {
        return load(compile(source));
    }

    static Html load(Javac.Result result) {
        assertThat(new Failure(result.diagnostics()).render(BASE)).isEmpty();
        return load(result.classes().get(BASE.resolve("App.java")));
    }

    /** Makes the component app.App of these classes. */
    public static Html load(Map<String, byte[]> classes) {
        ClassLoader loader = new ClassLoader(Snippet.class.getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                return classes.containsKey(name)
                        ? defineClass(name, classes.get(name), 0, classes.get(name).length)
                        : super.findClass(name);
            }
        };
        try {
            return (Html) loader.loadClass("app.App").getConstructor().newInstance();
        } catch (ReflectiveOperationException error) {
            throw new LinkageError(error.getMessage(), error);
        }
    }

    static String render(String statements, String markup, String declarations) {
        try (Screen screen = mount(app(statements, markup, declarations))) {
            return screen.html();
        }
    }
}
