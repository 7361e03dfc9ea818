package dev.jyew.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.jyew.expander.system.Processes;
import dev.jyew.testsupport.Wire;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A browser that is installed on this machine. Each is started once. A variable with its name gives its path. */
public enum Engine {
    CHROMIUM("chromium chromium-browser google-chrome chrome"),

    /** It is driven through WebDriver BiDi. Without it, its tests are skipped, except in CI. */
    FIREFOX("firefox-esr firefox");

    static final int TIMEOUT_MILLIS = Integer.getInteger("browser.timeout", 60_000);

    /** Firefox does not tell its driver of a download, so a test looks here. */
    static final Path FIREFOX_DOWNLOADS =
            Path.of("target", "downloads-" + ProcessHandle.current().pid()).toAbsolutePath();

    private static final Map<Engine, Browser> STARTED = new java.util.EnumMap<>(Engine.class);
    private static Playwright playwright;

    private final String programs;

    Engine(String programs) {
        this.programs = programs;
    }

    public boolean isAvailable() {
        return program().isPresent() || this == CHROMIUM || System.getenv("CI") != null;
    }

    private Optional<Path> program() {
        return Optional.ofNullable(System.getenv(name()))
                .map(Path::of)
                .or(() -> Stream.of(programs.split(" "))
                        .flatMap(name -> Processes.find(name, List.of()).stream())
                        .findFirst());
    }

    Browser browser() {
        assumeTrue(isAvailable(), "There is no Firefox on the PATH.");
        return STARTED.computeIfAbsent(this, Engine::start);
    }

    private static Browser start(Engine engine) {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions()
                .setExecutablePath(engine.program()
                        .orElseThrow(() -> new AssertionError(
                                "No " + engine + " on the PATH. Run scripts/test, or set that variable to its path.")));
        if (playwright == null) {
            playwright = Playwright.create();
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MILLIS);
        }
        Path downloads = Wire.call(() -> Files.createDirectories(FIREFOX_DOWNLOADS));
        return engine == CHROMIUM
                ? playwright.chromium().launch(options.setArgs(List.of("--disable-quic")))
                : playwright.firefox().launch(options.setChannel("moz-firefox").setDownloadsPath(downloads));
    }
}
