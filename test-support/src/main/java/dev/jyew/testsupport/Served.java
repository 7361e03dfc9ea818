package dev.jyew.testsupport;

import java.net.URI;

/** A running {@code jyew serve}. */
public record Served(Transcript jyew, URI url) implements AutoCloseable {
    public static Served of(Transcript jyew) {
        try {
            return new Served(jyew, URI.create(jyew.awaitOutput("Serving on (\\S+)")));
        } catch (AssertionError failed) {
            jyew.close();
            throw failed;
        }
    }

    public Wire.Reply get(String target, String... headers) {
        return request("GET", target, headers);
    }

    public Wire.Reply request(String method, String target, String... headers) {
        try (Wire wire = new Wire(url.getPort())) {
            return wire.send(method, target, headers).reply(method);
        }
    }

    public void awaitRebuild() {
        jyew.awaitOutput("Rebuilt in");
    }

    @Override
    public void close() {
        jyew.close();
    }

    /** For a server that has a process of its own. */
    public Process process() {
        return ((Running) jyew).process;
    }
}
