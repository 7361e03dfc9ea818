package dev.jyew.e2e;

import com.microsoft.playwright.*;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.*;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A tab of the installed Chromium, or of another {@link Engine}. It counts page loads, and collects what goes to the console. */
public final class Tab implements AutoCloseable {
    /** What a release must run under. */
    public static final String STRICT_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

    public final Page page;
    public final List<String> errors = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public int loads;

    public Tab(Object url) {
        this(url, page -> {});
    }

    public Tab(Object url, Consumer<Page> prepare) {
        this(Engine.CHROMIUM, url, prepare);
    }

    public Tab(Engine engine, Object url) {
        this(engine, url, page -> {});
    }

    public Tab(Engine engine, Object url, Consumer<Page> prepare) {
        this(url, context(engine, true), prepare);
    }

    public static Tab withoutScripts(Object url) {
        return new Tab(url, context(Engine.CHROMIUM, false), page -> {});
    }

    /** A tab of a visitor in this time zone, whose language is not the app's. */
    public static Tab inZone(Object url, String zone) {
        return inZone(Engine.CHROMIUM, url, zone);
    }

    public static Tab inZone(Engine engine, Object url, String zone) {
        return new Tab(
                url,
                engine.browser()
                        .newContext(new Browser.NewContextOptions()
                                .setTimezoneId(zone)
                                .setLocale("de-CH")),
                page -> {});
    }

    /** Another tab of the same window, with the same storage. Closing either closes both. */
    public Tab beside(Object url) {
        return new Tab(url, page.context(), other -> {});
    }

    private static com.microsoft.playwright.BrowserContext context(Engine engine, boolean scripts) {
        return engine.browser()
                .newContext(new Browser.NewContextOptions()
                        .setViewportSize(1000, 640)
                        .setIgnoreHTTPSErrors(true)
                        .setJavaScriptEnabled(scripts));
    }

    private Tab(Object url, com.microsoft.playwright.BrowserContext context, Consumer<Page> prepare) {
        page = context.newPage();
        page.setDefaultTimeout(Engine.TIMEOUT_MILLIS);
        page.onDOMContentLoaded(loaded -> loads++);
        page.onPageError(errors::add);
        page.onConsoleMessage(message -> (message.type().equals("error") ? errors : warnings).add(message.text()));
        prepare.accept(page);
        page.navigate(url.toString());
    }

    public Locator at(String selector) {
        return page.locator(selector);
    }

    public LocatorAssertions expect(String selector) {
        return PlaywrightAssertions.assertThat(at(selector));
    }

    /** Waits until the elements have these texts. */
    public void shows(String selector, String... texts) {
        try {
            if (texts.length == 0) {
                expect(selector).hasCount(0);
            } else {
                expect(selector).hasText(texts);
            }
        } catch (AssertionError failed) {
            throw new AssertionError(failed.getMessage() + "\nThe console has: " + errors + warnings, failed);
        }
    }

    public Object eval(String expression) {
        return page.evaluate(expression);
    }

    /** Playwright's own wait would call {@code eval} in the page, which a content security policy forbids. */
    public void await(String condition) {
        page.waitForCondition(() -> {
            try {
                return eval("!!(" + condition + ")").equals(true);
            } catch (com.microsoft.playwright.PlaywrightException error) {
                if (!error.getMessage().contains("context was destroyed")) {
                    throw error;
                }
                return false;
            }
        });
    }

    /** Waits for a line in the console that is not an error. */
    public void awaitLog(String line) {
        page.waitForCondition(() -> warnings.contains(line));
    }

    public void press(String... keys) {
        Stream.of(keys).forEach(page.keyboard()::press);
    }

    /** A tab in the text is the key. */
    public void type(String text) {
        for (String part : text.split("(?<=\t)|(?=\t)")) {
            if (part.equals("\t")) {
                press("Tab");
            } else {
                page.keyboard().type(part);
            }
        }
    }

    /** Saves a picture in target/screenshots, for a person to look at. */
    public void screenshot(String name) {
        int earlier = errors.size();
        String browser = page.context().browser().browserType().name();
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", browser, name + ".png")));
        // Playwright adds a <style> for the picture, which a content security policy reports.
        eval("0");
        errors.subList(earlier, errors.size()).removeIf(error -> error.contains("inline style"));
    }

    /** Loads the page again, and has the first request for this URL fail. */
    public void reloadWhileFailing(String glob) {
        page.route(
                glob,
                route -> route.fulfill(new Route.FulfillOptions().setStatus(502)),
                new Page.RouteOptions().setTimes(1));
        page.reload();
    }

    @Override
    public void close() {
        page.context().close();
    }
}
