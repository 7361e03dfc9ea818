package dev.jyew.internal.browser;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.History;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The Java side of {@code history.js}. */
public final class BrowserHistory implements History {
    BrowserHistory() {}

    public static String encode(String text) {
        return Js.text(encodeUrl(Js.string(text)));
    }

    public static String decode(String text) {
        return Js.text(decodeUrl(Js.string(text)));
    }

    @Override
    public String location() {
        return Js.text(currentAddress());
    }

    @Override
    public String base() {
        return Js.text(basePath());
    }

    @Override
    public void go(String href, boolean replace, boolean toTop) {
        goTo(Js.string(href), replace ? 1 : 0, toTop ? 1 : 0);
    }

    @Override
    public void move(int steps) {
        moveInHistory(steps);
    }

    @Override
    public Subscription listen(Runnable onChange) {
        return BrowserHost.subscriptionOf(followHistory(Callback.of(onChange)));
    }

    @Override
    public Subscription guard(String question) {
        return BrowserHost.subscriptionOf(guardLeaving(Js.string(question)));
    }

    @Override
    public boolean isGuarded() {
        return countGuards() != 0;
    }

    @Override
    public boolean mayLeave() {
        return askToLeave() != 0;
    }

    @Override
    public boolean confirmMove() {
        return askToMove() != 0;
    }

    @Override
    public void scroll() {
        restoreScroll();
    }

    @Import(module = Js.MODULE, name = "encodeUrl")
    private static native JSObject encodeUrl(@Nullable JSObject text);

    @Import(module = Js.MODULE, name = "decodeUrl")
    private static native JSObject decodeUrl(@Nullable JSObject text);

    @Import(module = Js.MODULE, name = "currentAddress")
    private static native JSObject currentAddress();

    @Import(module = Js.MODULE, name = "basePath")
    private static native JSObject basePath();

    @Import(module = Js.MODULE, name = "goTo")
    private static native void goTo(@Nullable JSObject href, int replace, int toTop);

    @Import(module = Js.MODULE, name = "moveInHistory")
    private static native void moveInHistory(int steps);

    @Import(module = Js.MODULE, name = "followHistory")
    private static native JSObject followHistory(Callback callback);

    @Import(module = Js.MODULE, name = "restoreScroll")
    private static native void restoreScroll();

    @Import(module = Js.MODULE, name = "guardLeaving")
    private static native JSObject guardLeaving(@Nullable JSObject question);

    @Import(module = Js.MODULE, name = "isGuarded")
    private static native int countGuards();

    @Import(module = Js.MODULE, name = "mayLeave")
    private static native int askToLeave();

    @Import(module = Js.MODULE, name = "confirmMove")
    private static native int askToMove();
}
