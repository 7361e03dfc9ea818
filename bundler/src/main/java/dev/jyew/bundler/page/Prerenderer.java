package dev.jyew.bundler.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Site;
import dev.jyew.bundler.tools.Workspace;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.expander.Project;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Writes a finished page for each route of {@code [jyew] prerender}, by running the app on this JVM. */
public record Prerenderer(CompiledApp app, Project project, BuildConfig config, Site site, Workspace workspace) {
    /** The name of the page with no prerendered content, which a static host can serve for all other routes. */
    private static final String FALLBACK = "200.html";

    /** The pages, by their paths in the site. */
    public Map<String, Content> pages(String html) {
        Map<String, Content> pages = new HashMap<>();
        if (site.find(FALLBACK).isEmpty()) {
            pages.put(FALLBACK, Content.of(html.getBytes(UTF_8)));
        }
        for (String route : config.prerender()) {
            String directory = URLDecoder.decode(
                            route.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8)
                    .replaceAll("/+", "/")
                    .replaceAll("^/|/$", "");
            String path = directory.isEmpty()
                    ? config.htmlOutput()
                    : directory.endsWith(".html") ? directory : directory + "/index.html";
            if (path.contains("/") && !config.publicUrl().matches("(\\w+:)?/.*")) {
                throw new Failure(
                        "The page for " + route + " could not find its files through the relative public_url \""
                                + config.publicUrl() + "\".",
                        "Set `public_url` to the path that the site is served under, such as \"/\".");
            } else if (!path.equals(config.htmlOutput())
                    && (site.find(path).isPresent() || site.find(directory).isPresent())) {
                throw new Failure(
                        "The page for " + route + " would take the place of an asset.",
                        "Rename the asset, or leave the route out of `prerender`.");
            }
            pages.put(path, Content.of(render(route, html).getBytes(UTF_8)));
        }
        return pages;
    }

    private String base() {
        return config.publicUrl().matches("/(?!/).*") ? config.publicUrl().replaceAll("/?$", "") + "/" : "/";
    }

    /**
     * Renders a route with the app's default locale in place of this machine's, so that the result matches what the
     * browser renders.
     */
    private String render(String route, String html) {
        Locale own = Locale.getDefault();
        Locale.setDefault(config.locale().equals("browser") ? Locale.US : Locale.forLanguageTag(config.locale()));
        try {
            return renderFresh(route, html);
        } finally {
            Locale.setDefault(own);
        }
    }

    /** Renders a route in a new class loader, so that static fields start fresh, as on a page load in a browser. */
    private String renderFresh(String route, String html) {
        try (URLClassLoader loader = loader()) {
            Function<String, byte @Nullable []> files = this::file;
            BiFunction<String, String, Integer> mountOffset = Prerenderer::mountOffset;
            Runnable main = () -> runMain(loader);
            FrameworkNames.Method page = FrameworkNames.PRERENDER;
            // The page's HTML and its warnings. Only the JDK's types can be shared with the app's class loader.
            Map.Entry<?, ?> result = (Map.Entry<?, ?>) loader.loadClass(page.className())
                    .getMethod(
                            page.name(),
                            MethodType.fromMethodDescriptorString(page.descriptor(), loader)
                                    .parameterArray())
                    .invoke(null, main, html, base(), base() + route.substring(1), files, config.env(), mountOffset);
            ((List<?>) result.getValue())
                    .forEach(warning -> workspace.warn(
                            Diagnostic.warning("The prerendered page " + route + " " + warning + ".", null, null)));
            return (String) result.getKey();
        } catch (InvocationTargetException thrown) {
            Throwable cause = thrown;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new Failure(
                    "Prerendering " + route + " failed: "
                            + (cause instanceof UnsatisfiedLinkError ? "this needs a browser" : cause),
                    app.lineOf(cause),
                    "The build runs `main` and the views on the JVM. What needs a browser belongs in an effect.");
        } catch (IOException | ReflectiveOperationException error) {
            throw new IllegalStateException(error);
        }
    }

    private URLClassLoader loader() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : project.classPath()) {
            urls.add(entry.toUri().toURL());
        }
        Map<String, byte[]> classes = app.classes();
        return new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    private void runMain(ClassLoader loader) {
        try {
            Class<?> type = loader.loadClass(app.mainClass());
            Method main = app.main().takesArguments()
                    ? type.getDeclaredMethod("main", String[].class)
                    : type.getDeclaredMethod("main");
            main.setAccessible(true);
            Object instance = null;
            if (!Modifier.isStatic(main.getModifiers())) {
                Constructor<?> constructor = type.getDeclaredConstructor();
                constructor.setAccessible(true);
                instance = constructor.newInstance();
            }
            main.invoke(instance, main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
        } catch (ReflectiveOperationException error) {
            throw new IllegalStateException(error);
        }
    }

    private byte @Nullable [] file(String path) {
        try {
            Optional<Content> content =
                    path.startsWith(base()) ? site.find(path.substring(base().length())) : Optional.empty();
            return content.isPresent() ? content.get().bytes() : null;
        } catch (IOException error) {
            throw Failure.couldNot("read " + path, error);
        }
    }

    /** Returns the offset of the end of the selected element's content, which is where {@code mount} puts an app. */
    private static int mountOffset(String html, String selector) {
        Element element = Jsoup.parse(html, "", Parser.htmlParser().setTrackPosition(true))
                .selectFirst(selector);
        if (element == null) {
            throw new IllegalArgumentException("No element in index.html matches `" + selector + "`.");
        }
        Matcher tail = SourcePage.TAIL.matcher(html);
        return !element.nameIs("body")
                ? element.endSourceRange().startPos()
                : tail.find() ? tail.start() : html.length();
    }
}
