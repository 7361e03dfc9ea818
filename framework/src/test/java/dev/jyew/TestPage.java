package dev.jyew;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.internal.dom.Host;
import dev.jyew.internal.memory.MemoryHost;
import dev.jyew.internal.memory.MemoryNode;
import dev.jyew.internal.memory.Serializer;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;

/** An app whose content a test replaces at will, on a document that records what is done to it. */
final class TestPage implements AutoCloseable {
    final MemoryHost host = new MemoryHost();
    final List<String> changes = new ArrayList<>();
    private final Host outer = Platform.install(host);
    private State<Html> content;

    TestPage(Html first) {
        Jyew.mount((Component) () -> {
            content = Hooks.useState(first);
            return content.get();
        });
        host.runUntilIdle();
        host.dom().journal = changes::add;
    }

    /** Shows other content, and returns the page's HTML. */
    String show(Html next) {
        return act(() -> content.set(next));
    }

    String act(Runnable change) {
        changes.clear();
        change.run();
        host.runUntilIdle();
        return html();
    }

    String html() {
        return Serializer.inner(host.dom().body);
    }

    MemoryNode find(String selector) {
        return host.dom().find(selector);
    }

    List<String> takeErrors() {
        List<String> messages = host.errors.stream().map(Throwable::getMessage).toList();
        host.errors.clear();
        return messages;
    }

    @Override
    public void close() {
        Platform.install(outer);
        assertThat(host.errors).isEmpty();
    }
}
