import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stands in for your API. Run it with {@code java Backend.java data.json [PORT]}. */
public class Backend {
    public static void main(String[] args) throws IOException {
        int port = args.length > 1 ? Integer.parseInt(args[1]) : 9000;
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        server.createContext("/tutorial/data.json", exchange -> {
            byte[] talks = Files.readAllBytes(Path.of(args[0]));
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(200, talks.length);
            exchange.getResponseBody().write(talks);
            exchange.close();
        });
        server.start();
        System.out.println("Backend on port " + server.getAddress().getPort());
    }
}
