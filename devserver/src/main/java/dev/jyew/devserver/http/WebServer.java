package dev.jyew.devserver.http;

import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.devserver.live.LiveSite;
import dev.jyew.devserver.log.Log;
import dev.jyew.devserver.proxy.BackendGate;
import dev.jyew.devserver.proxy.Proxies;
import dev.jyew.expander.report.Failure;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.*;
import org.eclipse.jetty.util.ssl.SslContextFactory;

/** The web server: the Host check, then the proxies, then the site and its reload channel. */
public final class WebServer implements AutoCloseable {
    private static final int HEADER_BYTES = 64 << 10;

    private final ServeConfig atStart;
    private final List<ServerConnector> connectors = new ArrayList<>();
    private final Javalin javalin;
    private volatile ServeConfig config;

    private WebServer(ServeConfig config, LiveSite site, BackendGate backends, Log log) {
        this.config = config;
        atStart = config;
        javalin = Javalin.create(setup -> configure(setup, site, backends, log));
    }

    /** Starts to listen, or throws a {@link Failure}. Requests for the site wait for its first build. */
    public static WebServer start(ServeConfig config, LiveSite site, BackendGate backends, Log log) {
        WebServer server = new WebServer(config, site, backends, log);
        Server jetty = server.javalin.jettyServer().server();
        server.listen(jetty);
        server.javalin.start();
        return server;
    }

    private void configure(JavalinConfig setup, LiveSite site, BackendGate backends, Log log) {
        SiteFiles files = new SiteFiles(() -> config, site);
        setup.startup.showJavalinBanner = false;
        setup.startup.showOldJavalinVersionWarning = false;
        setup.startup.startupWatcherEnabled = false;
        setup.http.compressionStrategy = CompressionStrategy.NONE;
        setup.jetty.modifyServer(jetty -> {
            HostCheck check = new HostCheck(() -> config);
            check.setHandler(new Proxies(() -> config.proxies(), files::has, backends, log));
            jetty.setHandler(check);
        });
        // Javalin matches against the undecoded path, so the route must be percent-encoded too.
        setup.routes.ws(
                URI.create(config.base().replace(" ", "%20")).toASCIIString() + ReloadChannel.PATH,
                new ReloadChannel(site, log)::configure);
        for (HandlerType method : List.of(
                HandlerType.GET,
                HandlerType.HEAD,
                HandlerType.POST,
                HandlerType.PUT,
                HandlerType.PATCH,
                HandlerType.DELETE,
                HandlerType.OPTIONS)) {
            setup.routes.addHttpHandler(method, "*", files::serve);
        }
    }

    private void listen(Server jetty) {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setSendDateHeader(false);
        http.setRequestHeaderSize(HEADER_BYTES);
        http.setMaxResponseHeaderSize(HEADER_BYTES);
        // Accepting ambiguous paths is safe here: proxied ones go to the backend unchanged, and the site's own are
        // looked up in a table, never on the disk.
        http.setUriCompliance(UriCompliance.UNSAFE);
        ServeConfig.Tls files = config.tls();
        SslContextFactory.Server tls = files == null ? null : Pem.context(files);
        if (tls != null) {
            http.addCustomizer(new SecureRequestCustomizer(false));
        }
        for (InetAddress address : config.addresses()) {
            ServerConnector connector = new ServerConnector(
                    jetty, 1, 1, AbstractConnectionFactory.getFactories(tls, new HttpConnectionFactory(http)));
            connector.setHost(address.getHostAddress());
            connector.setPort(connectors.isEmpty() ? config.port() : port());
            connector.setIdleTimeout(0);
            connector.setAcceptQueueSize(512);
            if (open(connector, address)) {
                connectors.add(connector);
                jetty.addConnector(connector);
            }
        }
    }

    private boolean open(ServerConnector connector, InetAddress address) {
        try {
            connector.open();
            return true;
        } catch (IOException error) {
            boolean addressExists = canListenOn(address);
            if (!addressExists && config.everyLoopback() && !connectors.isEmpty()) {
                return false;
            }
            connectors.forEach(ServerConnector::close);
            int port = connector.getPort();
            String where = host(address) + ":" + port;
            throw !addressExists
                    ? new Failure(
                            "Cannot listen on " + where
                                    + ": this machine has no such address. Pass `--address 127.0.0.1`.",
                            null)
                    : new Failure(
                            "Cannot listen on " + where + ": the port is taken"
                                    + (port < 1024 ? ", or needs more rights" : "")
                                    + ". Stop what is using it, or pass `--port "
                                    + (port < 1024 || port == 65_535 ? 8080 : port + 1) + "`.",
                            null);
        }
    }

    private static boolean canListenOn(InetAddress address) {
        try (ServerSocket probe = new ServerSocket(0, 1, address)) {
            return probe.isBound();
        } catch (IOException error) {
            return false;
        }
    }

    private static String host(InetAddress address) {
        String text = address.getHostAddress();
        return text.contains(":") ? "[" + text.replaceFirst("(^|:)(0(:|$)){2,}", "::") + "]" : text;
    }

    public int port() {
        return connectors.get(0).getLocalPort();
    }

    /** Where to find the site: at each address, and then under each alias. */
    public List<URI> urls() {
        Stream<String> hosts = config.addresses().stream()
                .filter(address -> connectors.stream()
                        .anyMatch(connector -> connector.getHost().equals(address.getHostAddress())))
                .map(address -> address.isAnyLocalAddress() ? "localhost" : host(address));
        return Stream.concat(hosts, config.aliases().stream())
                .map(host -> URI.create((config.tls() == null ? "http://" : "https://") + host + ":" + port()
                        + config.base().replace(" ", "%20")))
                .toList();
    }

    /** Takes new settings, or returns false and keeps the old ones if they need a restart. */
    public boolean reconfigure(ServeConfig next) {
        if (!fixedSettings(next).equals(fixedSettings(atStart))) {
            return false;
        }
        config = next;
        return true;
    }

    /** The settings that cannot change while the server runs. */
    private static List<?> fixedSettings(ServeConfig config) {
        return Arrays.asList(config.addresses(), config.port(), config.tls(), config.base(), config.autoreload());
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
