package dev.jyew.spring;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** The settings under {@code jyew}. The manual's page on Spring Boot describes them. */
@ConfigurationProperties("jyew")
record JyewProperties(
        @DefaultValue("site") String site,
        @DefaultValue("/api") List<String> apiPaths,
        @DefaultValue("400") int invalidStatus,
        @DefaultValue Render render) {
    record Render(
            @DefaultValue("3s") Duration timeout,
            @DefaultValue("body") String selector,
            @DefaultValue("32") int maxConcurrent,
            @Nullable String backend) {}
}
