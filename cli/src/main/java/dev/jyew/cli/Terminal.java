package dev.jyew.cli;

import dev.jyew.devserver.log.Log;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.project.ProjectListener;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints for a person: progress and results to standard output, errors and warnings to standard error. */
final class Terminal implements Log, ProjectListener {
    enum Colour {
        AUTO,
        ALWAYS,
        NEVER
    }

    private static final String ESCAPE = "\u001B[";

    private final boolean interactive =
            isInteractive() && understandsEscapes(System.getProperty("os.name", ""), System.getenv());
    private final boolean coloured;
    private final boolean quiet;
    private final boolean verbose;
    private final Set<Diagnostic> warned = new HashSet<>();
    private @Nullable ScheduledExecutorService ticker;
    private boolean clears;

    Terminal(@Nullable Colour colour, boolean quiet, boolean verbose) {
        String choice = colour != null ? colour.name() : Objects.toString(System.getenv("TRUNK_COLOR"), "");
        coloured = choice.equalsIgnoreCase("always")
                || (!choice.equalsIgnoreCase("never")
                        && interactive
                        && Objects.toString(System.getenv("NO_COLOR"), "").isEmpty());
        this.quiet = quiet;
        this.verbose = verbose;
    }

    /**
     * Whether output goes to a terminal. From Java 22, a {@code Console} may exist even when output is redirected, so
     * its {@code isTerminal} has to be asked.
     */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        java.io.Console console = System.console();
        try {
            return console != null
                    && !"dumb".equals(System.getenv("TERM"))
                    && (Runtime.version().feature() < 22
                            || (Boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(console));
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }

    /** The old console of Windows prints escapes as they are. Each terminal that does not sets a variable. */
    static boolean understandsEscapes(String system, Map<String, String> variables) {
        return !system.startsWith("Windows")
                || "ON".equals(variables.get("ConEmuANSI"))
                || Stream.of("WT_SESSION", "TERM", "TERM_PROGRAM", "TERMINAL_EMULATOR", "ANSICON")
                        .anyMatch(variables::containsKey);
    }

    private String paint(String code, String text) {
        return coloured ? ESCAPE + code + "m" + text + ESCAPE + "0m" : text;
    }

    @Override
    public synchronized void info(String message) {
        endProgress();
        if (!quiet) {
            System.out.println(Pattern.compile("https?://\\S+")
                    .matcher(message)
                    .replaceAll(url -> Matcher.quoteReplacement(paint("1;36", url.group()))));
        }
    }

    @Override
    public void detail(String message) {
        if (verbose) {
            info(message);
        }
    }

    @Override
    public synchronized void report(List<Diagnostic> diagnostics) {
        endProgress();
        for (Diagnostic diagnostic : diagnostics) {
            String code = diagnostic.isError() ? "1;31" : "1;33";
            String text = diagnostic
                    .render(Path.of("").toAbsolutePath())
                    .replaceFirst("^\\w+:", paint(code, "$0"))
                    .replaceAll("(?m)(?<= )\\^+$", paint(code, "$0"))
                    .replaceAll("(?m)^  hint:", paint("36", "$0"));
            System.err.println(diagnostics.size() > 1 ? text + "\n" : text);
        }
    }

    /** Prints each warning only once, although every rebuild reports it again. */
    @Override
    public synchronized void warn(Diagnostic warning) {
        if (warned.add(warning)) {
            report(List.of(warning));
        }
    }

    @Override
    public synchronized void progress(String activity) {
        if (quiet || !interactive) {
            info(activity + "...");
            return;
        }
        endProgress();
        long start = System.nanoTime();
        ScheduledExecutorService own = Executors.newSingleThreadScheduledExecutor();
        ticker = own;
        Future<?> unused = own.scheduleAtFixedRate(() -> tick(own, activity, start), 0, 100, TimeUnit.MILLISECONDS);
    }

    private synchronized void tick(ScheduledExecutorService owner, String activity, long start) {
        if (ticker == owner) {
            System.out.printf(Locale.ROOT, "\r%s... %.1f s", activity, (System.nanoTime() - start) / 1e9);
        }
    }

    private void endProgress() {
        if (ticker != null) {
            ticker.shutdownNow();
            ticker = null;
            System.out.print("\r" + ESCAPE + "K");
        }
    }

    synchronized void clearBeforeRebuilds(boolean on) {
        clears = on;
    }

    @Override
    public synchronized void rebuildStarts() {
        if (clears && understandsEscapes(System.getProperty("os.name", ""), System.getenv())) {
            System.out.print(ESCAPE + "2J" + ESCAPE + "H");
        }
    }
}
