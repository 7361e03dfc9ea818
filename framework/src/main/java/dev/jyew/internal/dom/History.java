package dev.jyew.internal.dom;

import dev.jyew.Subscription;
import java.util.ArrayList;
import java.util.List;

/** The page's address, and those before and after it. */
public interface History {
    /** The path, query and fragment. */
    String location();

    /** The path of {@code public_url}, with a slash at each end. */
    String base();

    /**
     * Navigates to {@code href}. With {@code toTop}, the next {@link #scroll} goes to the top of the page, or to the
     * element that the fragment names.
     */
    void go(String href, boolean replace, boolean toTop);

    void move(int steps);

    /** Calls {@code onChange} whenever the address changes, whether the app or the user changed it. */
    Subscription listen(Runnable onChange);

    /** Until this is cancelled, the visitor is asked the question before they leave the page. */
    Subscription guard(String question);

    boolean isGuarded();

    /** Asks the latest guard's question, if there is a guard. */
    boolean mayLeave();

    /** As {@link #mayLeave}, if the address has just changed by Back or Forward. A move that is refused is undone. */
    boolean confirmMove();

    /** Restores or resets the scroll position and the focus. Call it once a new route has been rendered. */
    void scroll();

    /** Tells a server that there is no page at this address. */
    default void notFound() {}

    /** The statuses that the views now on the page have asked for. A server sends the last. */
    default List<Integer> statuses() {
        return new ArrayList<>();
    }

    /** The page's HTTP status: the last that a view has asked for, or else 404 or 200. */
    static int statusOf(History history, boolean isNotFound) {
        List<Integer> asked = history.statuses();
        return !asked.isEmpty() ? asked.get(asked.size() - 1) : isNotFound ? 404 : 200;
    }

    /** Tells a server that the page is elsewhere. */
    default void redirects(String href) {}
}
