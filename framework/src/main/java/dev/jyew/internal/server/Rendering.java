package dev.jyew.internal.server;

import dev.jyew.Html;
import dev.jyew.format.Json;
import dev.jyew.format.Value;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.History;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.platform.StyleBlocks;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The server render of one app. It repeats its pass as data arrives, until nothing changes or the timeout expires. */
public final class Rendering {
    private static final int MAX_ROUNDS = 100;
    private static final Pattern CLASS_NAME = Pattern.compile("jy-[0-9a-f]{10}");

    private final ServerHost host;
    private final StringBuilder html = new StringBuilder(1024);
    private final int status;
    private boolean complete;

    public Rendering(Html app, RenderSettings settings) {
        host = new ServerHost(settings, null);
        Host outer = Platform.install(host);
        ComponentInstance rendering = ComponentInstance.swapCurrent(null);
        ServerComponent root = new ServerComponent(() -> app, null, 0);
        try {
            renderUntilStable(root);
            status = History.statusOf(host, host.isNotFound);
        } finally {
            root.dispose();
            ComponentInstance.swapCurrent(rendering);
            Platform.install(outer);
        }
        appendData();
    }

    private void renderUntilStable(ServerComponent root) {
        long deadline = System.nanoTime() + host.settings.timeout().toNanos();
        pass(root, false);
        boolean repeated = false;
        for (int rounds = 0; ; ) {
            if (root.any(ServerComponent::isStale)) {
                if (++rounds == MAX_ROUNDS) {
                    throw new IllegalStateException(
                            "The page rendered " + MAX_ROUNDS + " times in a row. A view keeps setting new state.");
                }
                pass(root, false);
                repeated = true;
                continue;
            }
            rounds = 0;
            complete = !root.any(ServerComponent::isWaiting);
            if (complete || host.network.isStuck() || System.nanoTime() >= deadline || !host.runTasks(deadline)) {
                break;
            }
        }
        if (repeated) {
            // Render once more from the start. The browser renders the finished page in a single pass, and ids and
            // titles must match that.
            host.nextGeneration();
            pass(root, true);
        }
    }

    private void pass(ServerComponent root, boolean force) {
        html.setLength(0);
        new HtmlWriter(root, force, html).write(root, root.component());
        if (host.error instanceof RuntimeException unchecked) {
            throw unchecked;
        } else if (host.error instanceof Error fatal) {
            throw fatal;
        } else if (host.error != null) {
            throw new IllegalStateException(host.error);
        }
    }

    private void appendData() {
        if (!host.embedded.isEmpty()) {
            Map<String, Value> answers = new LinkedHashMap<>();
            host.embedded.forEach((key, text) -> answers.put(key, Value.of(text)));
            html.append("<script type=\"application/json\" data-jyew-data>")
                    .append(Escaping.literal(Json.FORMAT.write(Value.of(answers)), true, true))
                    .append("</script>");
        }
    }

    public CharSequence html() {
        return html;
    }

    public boolean isComplete() {
        return complete;
    }

    public int status() {
        return host.redirect != null ? 302 : status;
    }

    public boolean isNotFound() {
        return host.isNotFound;
    }

    public Optional<String> redirect() {
        return Optional.ofNullable(host.redirect);
    }

    /** The requests that were left for the browser. */
    public List<String> unanswered() {
        return host.network.unanswered;
    }

    /** The title, under {@code Host.TITLE}, and the meta tags. */
    public Map<String, String> heads() {
        return host.heads;
    }

    /** The rules of the style blocks that the page uses, fit to stand in a {@code <style>}. */
    public String css(boolean onlyEmbedded) {
        Set<String> names = new LinkedHashSet<>(host.styles);
        CLASS_NAME.matcher(html).results().forEach(found -> names.add(found.group()));
        return Escaping.literal(StyleBlocks.rules(names, onlyEmbedded), false, false);
    }
}
