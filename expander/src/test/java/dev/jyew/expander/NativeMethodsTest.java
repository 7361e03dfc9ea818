package dev.jyew.expander;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Html;
import dev.jyew.testing.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NativeMethodsTest {
    private static final Html APP = Snippet.load(Snippet.app(
            "var shown = useState(\"\"); useEffect(() -> { Js.track(1, 2); shown.set(Js.format(\"a\", null) + Js.width()); });",
            "{shown}",
            """
            static final class Js {
                @org.teavm.jso.JSBody(params = {"text", "dev"}, script = "return 'native' + text;")
                /* native */ static native String format(String text, String dev);
                native static @org.teavm.jso.JSBody(script = "return innerWidth;") int width();
                @org.teavm.jso.JSBody(params = "ids", script = "") static native void track(int... ids);
            }
            """));

    private static Class<?> js() throws ClassNotFoundException {
        return APP.getClass().getClassLoader().loadClass("app.App$Js");
    }

    @Test
    void aTestStandsInForNativeMethods() throws ClassNotFoundException {
        List<Object> tracked = new ArrayList<>();
        try (Screen screen = new Screen()
                .stubNative(js(), "format", Object::toString)
                .stubNative(js(), "width", arguments -> 800)
                .stubNative(js(), "track", tracked::addAll)
                .mount(APP)) {
            assertThat(screen.text()).isEqualTo("[a, null]800");
            assertThat(tracked).containsExactly(new int[] {1, 2});
        }
    }

    @Test
    void withNoStandInTheErrorSaysHowToGiveOne() {
        try (Screen screen = new Screen()) {
            assertThatThrownBy(() -> screen.mount(APP))
                    .hasMessageContaining("screen.stubNative(Js.class, \"track\", arguments -> ...)")
                    .hasCauseInstanceOf(UnsatisfiedLinkError.class);
            assertThatThrownBy(() -> screen.stubNative(js(), "trak", arguments -> null))
                    .hasMessageEndingWith("trak does not exist.");
        }
    }

    @Test
    void aLibrarysNativeMethodGetsAHintToo() {
        try (Screen screen = new Screen()) {
            assertThatThrownBy(() -> screen.mount(Snippet.load(
                            Snippet.app("useEffect(() -> org.teavm.jso.browser.Window.alert(\"\"));", "", ""))))
                    .hasMessageContaining("Call it inside `if (Jyew.isBrowser())`");
        }
    }
}
