package dev.jyew.testsupport;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** HTTP as bytes on a loopback socket, for what a client library would normalise. */
public final class Wire implements AutoCloseable {
    public record Reply(int status, List<String> lines, byte[] bytes) {
        public List<String> headers(String name) {
            return lines.stream()
                    .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
                    .map(line -> line.substring(name.length() + 1).strip())
                    .toList();
        }

        public @Nullable String header(String name) {
            return headers(name).stream().findFirst().orElse(null);
        }

        public String body() {
            return new String(bytes, UTF_8);
        }
    }

    private static final List<String> UPGRADE = List.of(
            "Connection: Upgrade",
            "Upgrade: websocket",
            "Sec-WebSocket-Version: 13",
            "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==");

    public final Socket socket;
    public final InputStream in;
    public final OutputStream out;

    public Wire(int port) {
        this(call(() -> new Socket(InetAddress.getLoopbackAddress(), port)));
    }

    public Wire(Socket socket) {
        this.socket = socket;
        in = call(() -> {
            socket.setSoTimeout(60_000);
            return new java.io.BufferedInputStream(socket.getInputStream());
        });
        out = call(socket::getOutputStream);
    }

    public static <T> T call(Callable<T> action) {
        try {
            return action.call();
        } catch (Exception error) {
            throw new IllegalStateException(error);
        }
    }

    /** The headers that open a WebSocket, and then the others. */
    public static String[] upgrade(String... others) {
        return Stream.concat(UPGRADE.stream(), Stream.of(others)).toArray(String[]::new);
    }

    public Wire write(String text) {
        return call(() -> {
            out.write(text.getBytes(UTF_8));
            return this;
        });
    }

    public Wire send(String method, String target, String... headers) {
        String host = Stream.of(headers).anyMatch(line -> line.startsWith("Host:"))
                ? ""
                : "Host: 127.0.0.1:" + socket.getPort() + "\r\n";
        return write(method + " " + target + " HTTP/1.1\r\n" + host
                + Stream.of(headers).map(line -> line + "\r\n").collect(Collectors.joining()) + "\r\n");
    }

    public String line() {
        return call(() -> {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            for (int c = in.read(); c != '\n'; c = in.read()) {
                if (c < 0) {
                    throw new java.io.EOFException();
                }
                line.write(c);
            }
            return line.toString(UTF_8).strip();
        });
    }

    /** The start line and the headers. */
    public List<String> head() {
        return Stream.generate(this::line).takeWhile(line -> !line.isEmpty()).collect(Collectors.toList());
    }

    public byte[] chunk() {
        // The line break that ends a chunk may only be sent with the next one.
        String header = line();
        int size = Integer.parseInt(header.isEmpty() ? line() : header, 16);
        if (size == 0) {
            line();
        }
        return call(() -> in.readNBytes(size));
    }

    public Reply reply(String method) {
        List<String> head = head();
        Reply bare = new Reply(Integer.parseInt(head.get(0).split(" ")[1]), head, new byte[0]);
        if (method.equals("HEAD") || bare.status() < 200 || bare.status() == 204 || bare.status() == 304) {
            return bare;
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        if (bare.header("Transfer-Encoding") != null) {
            Stream.generate(this::chunk).takeWhile(chunk -> chunk.length > 0).forEach(body::writeBytes);
        } else {
            String length = bare.header("Content-Length");
            body.writeBytes(call(() -> length == null ? in.readAllBytes() : in.readNBytes(Integer.parseInt(length))));
        }
        return new Reply(bare.status(), head, body.toByteArray());
    }

    @Override
    public void close() {
        call(() -> {
            socket.close();
            return this;
        });
    }
}
