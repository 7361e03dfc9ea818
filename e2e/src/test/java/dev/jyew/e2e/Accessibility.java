package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ViewportSize;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.util.List;

/** Checks a page as it is now with axe-core: in the light on a desktop, and in the dark on a small phone. */
public final class Accessibility {
    private static final int PHONE_WIDTH = 320;
    private static final String AXE = new Sandbox(Running.ROOT).read("node_modules/axe-core/axe.min.js");

    private Accessibility() {}

    /** Leaves a picture of each view, under this name. */
    public static void check(Tab tab, String name) {
        ViewportSize desktop = tab.page.viewportSize();
        if (tab.eval("!window.axe").equals(true)) {
            tab.eval(AXE + "; 0");
        }
        check(tab, name, ColorScheme.LIGHT);
        tab.page.setViewportSize(PHONE_WIDTH, 640);
        check(tab, name + "-phone-dark", ColorScheme.DARK);
        tab.page.setViewportSize(desktop.width, desktop.height);
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    }

    private static void check(Tab tab, String name, ColorScheme scheme) {
        tab.page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
        tab.screenshot(name);
        assertThat((List<?>) tab.eval("""
                axe.run({ iframes: false, preload: false, resultTypes: ["violations"] }).then((result) =>
                  result.violations.flatMap((rule) => rule.nodes.map((node) => `${rule.id}: ${node.html} ${node.failureSummary}`)))
                """))
                .as("What axe-core finds in %s", name)
                .isEmpty();
        assertThat((int) tab.eval("document.documentElement.scrollWidth"))
                .as("The width of %s", name)
                .isLessThanOrEqualTo(tab.page.viewportSize().width);
    }
}
