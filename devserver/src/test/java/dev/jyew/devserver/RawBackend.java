package dev.jyew.devserver;

import static java.util.Objects.requireNonNull;

import dev.jyew.testsupport.Wire;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * A backend that a test plays byte by byte. A connection pool may open a spare connection and use it later or never,
 * so a connection is only handed over once a request has begun on it.
 */
final class RawBackend implements AutoCloseable {
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<Wire> requests = new LinkedBlockingQueue<>();

    RawBackend() throws IOException {
        threads.execute(this::acceptUntilClosed);
    }

    int port() {
        return server.getLocalPort();
    }

    /** Waits for the next request, and returns its connection, of which nothing has been read. */
    Wire nextRequest() {
        return requireNonNull(Wire.call(() -> requests.poll(60, TimeUnit.SECONDS)), "No request has arrived.");
    }

    private void acceptUntilClosed() {
        try {
            while (true) {
                Wire wire = new Wire(server.accept());
                threads.execute(() -> awaitRequest(wire));
            }
        } catch (IOException closed) {
            threads.shutdown();
        }
    }

    private void awaitRequest(Wire wire) {
        try {
            wire.in.mark(1);
            if (wire.in.read() >= 0) {
                wire.in.reset();
                requests.add(wire);
                return;
            }
        } catch (IOException idle) {
            // Closing it below takes it out of the proxy's pool.
        }
        wire.close();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
