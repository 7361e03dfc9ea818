package dev.jyew.devserver.proxy;

import java.io.IOException;
import java.time.Duration;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.io.EofException;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;
import org.eclipse.jetty.util.thread.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * Aborts the backend request of an idle streaming response when its client disconnects. It polls the connection,
 * because Jetty does not read from one while it responds, and so would only notice at the next write.
 */
final class Hangup {
    private static final Duration INTERVAL = Duration.ofMillis(500);

    private final EndPoint client;
    private final Scheduler scheduler;
    private final org.eclipse.jetty.client.Request upstream;
    private Scheduler.@Nullable Task next;
    private boolean stopped;

    Hangup(Request request, org.eclipse.jetty.client.Request upstream) {
        this.upstream = upstream;
        client = request.getConnectionMetaData().getConnection().getEndPoint();
        scheduler = request.getComponents().getScheduler();
        // Start polling only once the whole request has been forwarded, or the poll would consume bytes of its body.
        upstream.onRequestSuccess(sent -> schedule());
    }

    private synchronized void schedule() {
        if (!stopped) {
            next = scheduler.schedule(this::check, INTERVAL);
        }
    }

    private void check() {
        if (hasLeft()) {
            upstream.abort(new EofException("The client has left."))
                    .whenComplete((aborted, error) -> client.close())
                    .getNow(false);
        } else {
            schedule();
        }
    }

    /**
     * Whether the client has disconnected. Browsers do not pipeline requests, so any data counts as a disconnect, like
     * the end of the stream.
     */
    private synchronized boolean hasLeft() {
        try {
            return !stopped && client.fill(BufferUtil.allocate(1)) != 0;
        } catch (IOException reset) {
            return true;
        }
    }

    synchronized void stopWatching() {
        stopped = true;
        if (next != null) {
            next.cancel();
        }
    }
}
