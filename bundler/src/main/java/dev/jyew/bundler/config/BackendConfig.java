package dev.jyew.bundler.config;

import dev.jyew.expander.system.BuildFiles;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The module that {@code jyew serve} runs beside the site, the port that the proxy expects it on, and the values of {@code Env}. */
public record BackendConfig(Path directory, int port, Map<String, String> env) {
    public static Optional<BackendConfig> of(Settings settings, List<ProxyRule> proxies) {
        String text = settings.values().optionalText("jyew.backend");
        if (text == null) {
            return Optional.empty();
        }
        Path directory = settings.path("jyew.backend", text);
        if (BuildFiles.in(directory).isEmpty()) {
            throw settings.values()
                    .invalid(
                            "jyew.backend",
                            "names " + directory + ", which has no pom.xml or build.gradle(.kts)",
                            "Name the directory of a Maven or Gradle module.");
        }
        int port = proxies.stream()
                .map(ProxyRule::backend)
                .filter(BackendConfig::isLocal)
                .findFirst()
                .orElseThrow(() -> settings.values()
                        .invalid(
                                "jyew.backend",
                                "needs a proxy that leads to it",
                                "Add a [[proxy]] with backend = \"http://127.0.0.1:9000/api/\"."))
                .getPort();
        return Optional.of(new BackendConfig(directory, port, EnvTable.of(settings.values(), System.getenv())));
    }

    private static boolean isLocal(URI url) {
        return String.valueOf(url.getHost()).matches("localhost|127\\.0\\.0\\.1|\\[::1]") && url.getPort() > 0;
    }

    public boolean isTargetOf(ProxyRule rule) {
        return isLocal(rule.backend()) && rule.backend().getPort() == port;
    }
}
