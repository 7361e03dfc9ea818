package dev.jyew.internal.dom;

import dev.jyew.Subscription;

/** The page's address, and those before and after it. */
public interface History {
    /** The path, query and fragment. */
    String location();

    /** The path of {@code public_url}, with a slash at each end. */
    String base();

    /** {@code toTop} asks the next {@link #scroll} for the top of the page, or for the element that the fragment names. */
    void go(String href, boolean replace, boolean toTop);

    void move(int steps);

    /** Tells of each change, whoever made it. */
    Subscription listen(Runnable onChange);

    /** Once a new route is shown, puts the page where the user expects it. */
    void scroll();

    /** Tells a server that there is no page at this address. */
    default void notFound() {}

    /** Tells a server that the page is elsewhere. */
    default void redirects(String href) {}
}
