package dev.jyew.internal.platform;

/** Thrown when a server's render uses something that only a browser has. */
public final class BrowserOnly extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public BrowserOnly(String service) {
        super(service + " only works in a browser, and this is a render on a server. Use it in"
                + " an effect, a listener or a model's rendered(), none of which run here.");
    }
}
