package dev.jyew.testsupport;

import dev.jyew.Html;
import dev.jyew.expander.Project;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSString;

/** Jars for the apps that tests compile. */
public final class Libraries {
    /** The class path of an app that uses the framework and nothing else. */
    public static final List<Path> OF_AN_APP = Stream.of(Html.class, JSObject.class, JSString.class, Import.class)
            .map(Libraries::locationOf)
            .toList();

    private Libraries() {}

    /** The project in a directory, as Maven would describe one that uses only the framework. */
    public static Project projectIn(Path directory) {
        return new Project(List.of(directory.resolve("src/main/java")), OF_AN_APP);
    }

    /** The jar or the directory that a class comes from. */
    public static Path locationOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
