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
 * Ends a quiet stream's backend request when its client leaves. Jetty does not read from a connection while it answers
 * on it, so by itself it would only notice at the next write.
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
        // Until the request has been sent on whole, what the client writes is its body.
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

    /** Browsers do not pipeline, so anything but silence is the end of this client. */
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
