package dev.jyew.devserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.*;
import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Certificates;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Served;
import dev.jyew.testsupport.Wire;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proxy, between a raw client and a raw backend, so that every byte is seen. */
class ProxyTest {
    private static RawBackend backend;
    private static Served served;
    private static Backend secure;
    private static int deadPort;

    @BeforeAll
    static void start(@TempDir Path temp) throws Exception {
        backend = new RawBackend();
        deadPort = Backend.freePort();
        Sandbox app = Sandbox.page(temp, "");
        HttpsServer https = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        https.setHttpsConfigurator(new HttpsConfigurator(Certificates.selfSigned(app)));
        secure = Backend.start(https, exchange -> Backend.answer(exchange, 200, "over TLS".getBytes(UTF_8)));
        app.write("Trunk.toml", """
            proxy = [
              { backend = "http://RAW/v1/", rewrite = "/api/" },
              { backend = "http://RAW/adm/", rewrite = "/api/admin/", request_headers = { X-Set = "new", X-Gone = "" } },
              { backend = "http://RAW/follow", no_redirect = false },
              { backend = "ws://RAW/sock", rewrite = "/ws", ws = true },
              { backend = "http://DEAD/dead" },
              { backend = "https://TLS/trusting", insecure = true },
              { backend = "https://TLS/checking" },
            ]
            """.replace("RAW", "127.0.0.1:" + backend.port())
                .replace("DEAD", "127.0.0.1:" + deadPort)
                .replace("TLS", "127.0.0.1:" + secure.port()));
        served = TestServer.serve(app);
    }

    @AfterAll
    static void stop() throws IOException {
        served.close();
        secure.close();
        backend.close();
    }

    private static Wire client() {
        return new Wire(served.url().getPort());
    }

    private static Wire upstream() {
        return backend.nextRequest();
    }

    /** What the backend saw, and what the client got. */
    private record Trip(List<String> seen, Wire.Reply reply) {}

    private static Trip trip(Wire client, String method, String target, String answer, String... headers) {
        client.send(method, target, headers);
        try (Wire upstream = upstream()) {
            List<String> seen = upstream.head();
            upstream.write(answer.replaceFirst("\r\n", "\r\nConnection: close\r\n"));
            return new Trip(seen, client.reply(method));
        }
    }

    private static Trip trip(String target, String answer, String... headers) {
        try (Wire client = client()) {
            return trip(client, "GET", target, answer, headers);
        }
    }

    private static String empty(String status, String... headers) {
        return "HTTP/1.1 " + status + "\r\n"
                + Stream.of(headers).map(line -> line + "\r\n").collect(Collectors.joining())
                + "Content-Length: 0\r\n\r\n";
    }

    @ParameterizedTest
    @CsvSource({
        "/api/a%2Fb%20c?x=1&x=2&y=%26, /v1/a%2Fb%20c?x=1&x=2&y=%26",
        "/api/admin/u, /adm/u",
        "/api/, /v1/",
        "/follow/, /follow/",
        "/api/find?q=100%, /v1/find?q=100%",
        "/api/a[1]|b?q=%FF%zz&&=`, /v1/a[1]|b?q=%FF%zz&&=`",
        "/api/q?, /v1/q?",
        "/api/q?a=|{b}, /v1/q?a=|{b}"
    })
    void pathsAreRewrittenButNeverRecoded(String target, String expected) {
        Trip trip = trip(target, empty("404 Not Found"), "Accept: text/html");

        assertThat(trip.seen().get(0)).isEqualTo("GET " + expected + " HTTP/1.1");
        assertThat(trip.reply().status()).isEqualTo(404);
        assertThat(served.get("/apiary").body()).contains("the page");
    }

    @Test
    void eventsStreamAtOnceAndTheBackendLearnsWhenTheClientLeaves() throws IOException {
        Wire client = client().send("GET", "/api/events");
        try (client;
                Wire upstream = upstream()) {
            upstream.head();
            upstream.write("HTTP/1.1 200 OK\r\nContent-Type: text/event-stream\r\nTransfer-Encoding: chunked\r\n\r\n");
            assertThat(client.head()).contains("Content-Type: text/event-stream");
            for (String event : List.of("data: 1\n\n", "data: 2\n\n")) {
                upstream.write("9\r\n" + event + "\r\n");
                assertThat(client.chunk()).asString(UTF_8).isEqualTo(event);
                assertThat(served.get("/").status()).isEqualTo(200);
            }

            client.close();
            assertThat(upstream.in.read()).isEqualTo(-1);
        }
    }

    @Test
    void cookiesAndRedirectsGoToTheBrowser() {
        String[] headers = {
            "Location: /home", "Set-Cookie: a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT", "Set-Cookie: b=2"
        };
        Wire.Reply reply = trip("/api/login", empty("303 See Other", headers)).reply();

        assertThat(reply.status()).isEqualTo(303);
        assertThat(reply.lines()).containsSubsequence(headers);
        assertThat(trip("/api/next", empty("200 OK")).seen()).noneMatch(line -> line.startsWith("Cookie"));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        http://BACKEND/v1/home?a=%20, http://OWN/api/home?a=%20
        http://BACKEND/v10/home,      http://OWN/v10/home
        http://other.example/v1/home, http://other.example/v1/home
        """)
    void aRedirectToTheBackendsOwnAddressLeadsBackThroughTheProxy(String location, String expected) {
        Wire.Reply reply = trip(
                        "/api/login",
                        empty("302 Found", "Location: " + location.replace("BACKEND", "127.0.0.1:" + backend.port())),
                        "Host: localhost:1")
                .reply();

        assertThat(reply.header("Location")).isEqualTo(expected.replace("OWN", "localhost:1"));
    }

    @Test
    void redirectsAreFollowedOnlyWhereTheFileSaysSo() {
        try (Wire client = client().send("GET", "/follow")) {
            for (String answer : List.of(
                    empty("302 Found", "Location: /there", "Connection: close"),
                    empty("202 Accepted", "Connection: close"))) {
                try (Wire upstream = upstream()) {
                    upstream.head();
                    upstream.write(answer);
                }
            }
            assertThat(client.reply("GET").status()).isEqualTo(202);
        }
    }

    @Test
    void headers() {
        List<String> seen = trip(
                        "/api/admin/",
                        empty("200 OK"),
                        "Connection: X-Temp",
                        "X-Temp: 1",
                        "X-Set: old",
                        "X-Gone: 1",
                        "Origin: http://other.example")
                .seen();

        assertThat(seen.subList(1, seen.size()))
                .containsExactlyInAnyOrder(
                        "Host: 127.0.0.1:" + backend.port(),
                        "X-Set: new",
                        "Origin: http://other.example",
                        "X-Forwarded-Host: 127.0.0.1:" + served.url().getPort(),
                        "X-Forwarded-Proto: http");
    }

    @Test
    void answersWithAndWithoutBodiesShareAConnection() {
        try (Wire client = client()) {
            assertThat(trip(client, "GET", "/api/a", "HTTP/1.1 204 No Content\r\n\r\n")
                            .reply()
                            .status())
                    .isEqualTo(204);
            assertThat(trip(client, "GET", "/api/a", "HTTP/1.1 304 Not Modified\r\n\r\n")
                            .reply()
                            .status())
                    .isEqualTo(304);
            assertThat(trip(client, "HEAD", "/api/a", "HTTP/1.1 200 OK\r\nContent-Length: 5\r\n\r\n")
                            .reply()
                            .header("Content-Length"))
                    .isEqualTo("5");
            Wire.Reply packed = trip(
                            client,
                            "GET",
                            "/api/a",
                            "HTTP/1.1 206 Partial\r\nContent-Encoding: gzip\r\nContent-Length: 3\r\n\r\nraw")
                    .reply();
            assertThat(List.of(packed.status(), packed.header("Content-Encoding"), packed.body()))
                    .containsExactly(206, "gzip", "raw");
        }
    }

    @Test
    void aDeleteWithABodyWaitsForContinue() throws IOException {
        try (Wire client = client().send("DELETE", "/api/a", "Content-Length: 4", "Expect: 100-continue");
                Wire upstream = upstream()) {
            assertThat(upstream.head()).contains("DELETE /v1/a HTTP/1.1", "Expect: 100-continue");
            upstream.write("HTTP/1.1 100 Continue\r\n\r\n");
            assertThat(client.reply("DELETE").status()).isEqualTo(100);
            client.write("body");
            assertThat(upstream.in.readNBytes(4)).asString(UTF_8).isEqualTo("body");
            upstream.write(empty("200 OK", "Connection: close"));
            assertThat(client.reply("DELETE").status()).isEqualTo(200);
        }
    }

    @Test
    void aDeadBackendIsNamedAndMayComeBack() {
        for (String[] headers : List.of(new String[0], Wire.upgrade())) {
            Wire.Reply reply = served.get("/dead", headers);
            assertThat(reply.status()).isEqualTo(502);
            assertThat(reply.body()).contains("127.0.0.1:" + deadPort);
            served.jyew().awaitOutput("warning: The backend .*:" + deadPort);
        }
        try (Backend back = Backend.of(deadPort, exchange -> Backend.answer(exchange, 200, new byte[1]))) {
            assertThat(served.get("/dead").status()).isEqualTo(200);
        }
    }

    @Test
    void aSelfSignedBackendNeedsInsecure() {
        assertThat(served.get("/trusting").body()).isEqualTo("over TLS");
        assertThat(served.get("/checking").status()).isEqualTo(502);
        served.jyew().awaitOutput("insecure = true");
    }

    @Test
    void aRefusedSocketArrivesAsTheBackendsStatus() {
        assertThat(trip("/ws", empty("403 Forbidden"), Wire.upgrade()).reply().status())
                .isEqualTo(403);
        assertThat(served.get("/ws").status()).isEqualTo(400);
    }

    @Test
    void aRefusedSocketIsTriedWithTheBackendsOriginOnlyForThisServersPages() {
        String foreign = "Origin: http://other.example";
        Trip once = trip("/ws", empty("403 Forbidden"), Wire.upgrade(foreign));
        assertThat(once.seen()).contains(foreign);
        assertThat(once.reply().status()).isEqualTo(403);

        try (Wire client = client()) {
            client.send("GET", "/ws", Wire.upgrade("Host: localhost:1", "Origin: http://localhost:1"));
            for (String origin : List.of("localhost:1", "127.0.0.1:" + backend.port())) {
                try (Wire upstream = upstream()) {
                    assertThat(upstream.head()).contains("Origin: http://" + origin);
                    upstream.write(empty("403 Forbidden", "Connection: close"));
                }
            }
            assertThat(client.reply("GET").status()).isEqualTo(403);
        }
    }

    private static byte[] frame(int head, byte[] payload, boolean masked) {
        ByteBuffer frame = ByteBuffer.allocate(payload.length + 14)
                .put((byte) head)
                .put((byte) ((masked ? 128 : 0) | (payload.length < 126 ? payload.length : 127)));
        if (payload.length >= 126) {
            frame.putLong(payload.length);
        }
        frame.put(new byte[masked ? 4 : 0]).put(payload);
        return Arrays.copyOf(frame.array(), frame.position());
    }

    /** Reads frames up to the end of a message, and returns its opcode followed by its payload. */
    private static byte[] message(Wire wire) throws IOException {
        var in = new DataInputStream(wire.in);
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int head = 0; head < 128; ) {
            head = in.readUnsignedByte();
            int second = in.readUnsignedByte();
            int length = (second & 127) == 127
                    ? (int) in.readLong()
                    : (second & 127) == 126 ? in.readUnsignedShort() : second & 127;
            byte[] mask = second < 128 ? new byte[4] : in.readNBytes(4);
            byte[] payload = in.readNBytes(length);
            IntStream.range(0, length).forEach(i -> payload[i] ^= mask[i % 4]);
            message.write(new byte[] {(byte) (head & 15)}, 0, message.size() == 0 ? 1 : 0);
            message.writeBytes(payload);
        }
        return message.toByteArray();
    }

    @Test
    void aSocketIsRelayedWhole() throws Exception {
        try (Wire client =
                        client().send("GET", "/ws?t[]=1", Wire.upgrade("Cookie: a=1", "Sec-WebSocket-Protocol: a, b"));
                Wire upstream = upstream()) {
            Wire.Reply asked = new Wire.Reply(0, upstream.head(), null);
            assertThat(asked.lines()).contains("GET /sock?t[]=1 HTTP/1.1", "Cookie: a=1");
            assertThat(String.join(",", asked.headers("Sec-WebSocket-Protocol")).replace(" ", ""))
                    .isEqualTo("a,b");
            byte[] accept = MessageDigest.getInstance("SHA-1")
                    .digest((asked.header("Sec-WebSocket-Key") + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11")
                            .getBytes(UTF_8));
            upstream.out.write(
                    ("HTTP/1.1 101 Switching\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Protocol: b\r\nSec-WebSocket-Accept: "
                                    + Base64.getEncoder().encodeToString(accept) + "\r\n\r\n\u0081\u0002hi")
                            .getBytes(StandardCharsets.ISO_8859_1));
            assertThat(client.reply("GET").header("Sec-WebSocket-Protocol")).isEqualTo("b");
            assertThat(message(client)).asString(UTF_8).isEqualTo("\1hi");

            byte[] large = new byte[5 << 20];
            new Random(1).nextBytes(large);
            CompletableFuture<byte[]> received =
                    CompletableFuture.supplyAsync(() -> Wire.call(() -> message(upstream)));
            client.out.write(frame(0x82, large, true));
            assertThat(Arrays.equals(received.get(), 1, large.length + 1, large, 0, large.length))
                    .isTrue();

            upstream.out.write(frame(0x01, "frag".getBytes(UTF_8), false));
            upstream.out.write(frame(0x80, "ments".getBytes(UTF_8), false));
            assertThat(message(client)).asString(UTF_8).isEqualTo("\1fragments");

            upstream.out.write(frame(0x88, new byte[] {0x0F, (byte) 0xA1, 'b', 'y', 'e'}, false));
            assertThat(message(client)).containsExactly(8, 0x0F, 0xA1, 'b', 'y', 'e');
        }
    }

    @ParameterizedTest
    @CsvSource({"Content-Length: 42, 42", "X-Other: 1,"})
    void anAnswerToHeadHasOnlyTheLengthThatTheBackendGave(String header, String length) {
        try (Wire client = client()) {
            Trip trip = trip(client, "HEAD", "/api/file", "HTTP/1.1 200 OK\r\n" + header + "\r\n\r\n");
            assertThat(trip.reply().header("Content-Length")).isEqualTo(length);
            assertThat(client.send("GET", "/").reply("GET").body()).contains("the page");
        }
    }

    @Test
    void trailersArrive() {
        try (Wire client = client().send("GET", "/api/sum");
                Wire upstream = upstream()) {
            upstream.head();
            upstream.write(
                    "HTTP/1.1 200 OK\r\nConnection: close\r\nTrailer: X-Sum\r\nTransfer-Encoding: chunked\r\n\r\n");
            upstream.write("1\r\na\r\n0\r\nX-Sum: 97\r\n\r\n");
            assertThat(client.head()).contains("Trailer: X-Sum");
            assertThat(client.chunk()).asString(UTF_8).isEqualTo("a");
            client.line();
            assertThat(client.head()).containsExactly("0", "X-Sum: 97");
        }
    }
}
