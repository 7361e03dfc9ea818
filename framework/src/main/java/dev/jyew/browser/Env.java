package dev.jyew.browser;

import dev.jyew.internal.browser.BrowserServices;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.platform.Surroundings;
import org.jspecify.annotations.Nullable;

/**
 * The values of {@code [jyew.env]} in Trunk.toml, which differ between development and a release. Any visitor can read them, so
 * they are no place for secrets.
 */
public final class Env {
    private Env() {}

    /**
     * Returns the value of this name. If the table lacks the name, a literal is a build error, and any other string
     * throws an {@link IllegalArgumentException}.
     */
    public static String get(String name) {
        String value = Platform.isBrowser() ? BrowserServices.env(name) : onJvm(name);
        if (value == null) {
            throw new IllegalArgumentException("There is no `" + name + "` under [jyew.env] in Trunk.toml."
                    + (Platform.isBrowser()
                            ? ""
                            : " In a test, call screen.env(name, value). On a server, set JYEW_ENV_" + name + "."));
        }
        return value;
    }

    private static @Nullable String onJvm(String name) {
        String given = Surroundings.current().env().get(name);
        return given != null ? given : System.getenv("JYEW_ENV_" + name);
    }
}
