package dev.jyew.internal.platform;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.browser.BrowserHistory;
import dev.jyew.internal.browser.BrowserHost;
import dev.jyew.internal.dom.Host;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.PlatformMarker;

/**
 * Says where the code is running. TeaVM replaces calls to the marked methods by constants and drops the branch that is
 * not taken, so JVM code and development checks never reach a release build.
 */
public final class Platform {
    private static final Local<Host> JVM_HOST = new Local<>();

    private Platform() {}

    @PlatformMarker
    public static boolean isBrowser() {
        return false;
    }

    @PlatformMarker("jyew-release")
    public static boolean isRelease() {
        return false;
    }

    @PlatformMarker("jyew-hot")
    public static boolean isHot() {
        return false;
    }

    /** True in an app whose pages come rendered by the build. */
    @PlatformMarker("jyew-prerendered")
    public static boolean isPrerendered() {
        return false;
    }

    /** On the JVM, the current thread's host. */
    public static @Nullable Host hostOrNull() {
        return JVM_HOST.get();
    }

    public static Host host() {
        if (isBrowser()) {
            return BrowserHost.INSTANCE;
        }
        Host host = JVM_HOST.get();
        if (host == null) {
            throw new IllegalStateException("There is no browser here. Run the app with `jyew serve`, or, in a test,"
                    + " mount it with dev.jyew.testing.Screen first.");
        }
        return host;
    }

    /** Gives the current JVM thread a host, and returns the one that it had. */
    public static @Nullable Host install(@Nullable Host host) {
        Host previous = JVM_HOST.get();
        JVM_HOST.set(host);
        return previous;
    }

    public static void warn(String message) {
        log("warn", message);
    }

    public static void log(String level, String message) {
        if (!isBrowser() && JVM_HOST.get() == null) {
            System.err.println(message);
        } else {
            host().log(level, message);
        }
    }

    /** Returns the exception for a call that the build should have expanded, but that was compiled as it is. */
    public static IllegalStateException notExpanded(String method) {
        return new IllegalStateException("This " + method + "(...) call was compiled without jyew, so it was not"
                + " expanded. Build with `jyew serve`, `jyew build`, Maven or Gradle. For an IDE to run a test,"
                + " add the test dependency dev.jyew:jyew-junit.");
    }

    /** As JavaScript's {@code encodeURIComponent}. */
    public static String encodeUrl(String text) {
        return isBrowser() ? BrowserHistory.encode(text) : JvmUrls.encode(text);
    }

    /** As JavaScript's {@code decodeURIComponent}, except that text which is not validly encoded stays as it is. */
    public static String decodeUrl(String text) {
        return isBrowser() ? BrowserHistory.decode(text) : JvmUrls.decode(text);
    }

    /** Reads a number whose syntax has been checked. */
    public static double parse(String number) {
        return isBrowser() ? BrowserHost.parse(number) : Double.parseDouble(number);
    }

    /** A variable for each thread on the JVM, and a plain one in the browser. */
    public static final class Local<T> {
        private @Nullable T value;
        private @Nullable ThreadLocal<T> perThread;

        public Local() {
            if (!isBrowser()) {
                perThread = new ThreadLocal<>();
            }
        }

        public @Nullable T get() {
            return isBrowser() ? value : requireNonNull(perThread).get();
        }

        public void set(@Nullable T newValue) {
            if (isBrowser()) {
                value = newValue;
            } else {
                requireNonNull(perThread).set(newValue);
            }
        }
    }
}
