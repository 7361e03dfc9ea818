package dev.jyew.junit;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Jdk;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/**
 * Before JUnit looks for tests, compiles the project's files whose templates were left unexpanded, in memory. JUnit then loads the
 * project through a class loader that prefers those classes. After a build by Maven or Gradle there is nothing to do.
 */
public final class ExpandingListener implements LauncherSessionListener {
    private @Nullable ClassLoader replaced;

    @Override
    public void launcherSessionOpened(LauncherSession session) {
        ClassLoader current = Thread.currentThread().getContextClassLoader();
        try {
            List<Path> classPath = classPathOf(current);
            List<Path> directories =
                    classPath.stream().filter(Files::isDirectory).toList();
            List<Path> sources = UnexpandedSources.of(directories);
            if (!sources.isEmpty()) {
                Jdk.require();
                Thread.currentThread()
                        .setContextClassLoader(
                                new ProjectLoader(directories, Recompiled.classesOf(sources, classPath), current));
                replaced = current;
            }
        } catch (Failure failure) {
            throw new Unexpandable(failure.render(Path.of("").toAbsolutePath()));
        } catch (IOException | URISyntaxException error) {
            throw new Unexpandable("The class path cannot be read: " + error.getMessage());
        }
    }

    /** A long class path may be in a jar's manifest, which only the class loader has followed. */
    private static List<Path> classPathOf(ClassLoader loader) throws IOException, URISyntaxException {
        Set<Path> entries = new LinkedHashSet<>();
        for (URL root : Collections.list(loader.getResources(""))) {
            if (root.getProtocol().equals("file")) {
                entries.add(Path.of(root.toURI()));
            }
        }
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            entries.add(Path.of(entry).toAbsolutePath());
        }
        return List.copyOf(entries);
    }

    @Override
    public void launcherSessionClosed(LauncherSession session) {
        if (replaced != null) {
            Thread.currentThread().setContextClassLoader(replaced);
        }
    }

    /** Has no stack trace, since the mistake is at the place that its message names. */
    private static final class Unexpandable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unexpandable(String message) {
            super("jyew cannot expand the project's templates.\n" + message, null, false, false);
        }
    }
}
