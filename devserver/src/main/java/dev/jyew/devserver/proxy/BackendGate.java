package dev.jyew.devserver.proxy;

import dev.jyew.bundler.config.ProxyRule;
import java.util.Optional;
import org.eclipse.jetty.http.*;
import org.eclipse.jetty.server.*;

/** Holds a proxied request back while jyew builds or starts the backend that it is for. */
@FunctionalInterface
public interface BackendGate {
    /** Waits until the rule's backend can take requests. If it cannot, returns the reason, for the body of a 502. */
    Optional<String> await(ProxyRule rule);
}
