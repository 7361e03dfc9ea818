package app.backend;

import app.shared.MappedApi;
import jakarta.ws.rs.ApplicationPath;
import org.glassfish.jersey.server.ResourceConfig;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.DefaultHttpFirewall;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RestController;

/** Spring MVC and Jersey, behind Spring Security's two ways to keep a CSRF token. */
@SpringBootApplication
public class Backend {
    @Component
    @ApplicationPath("/api/jakarta")
    static class Jersey extends ResourceConfig {
        Jersey() {
            register(JakartaResource.class);
        }
    }

    @RestController
    static class Mapped implements MappedApi {
        @Override
        public long patch(long id, int add, String... tags) {
            return id + add + tags.length;
        }

        @Override
        public void clear() {}
    }

    @Bean
    @Order(1)
    SecurityFilterChain tokenInCookie(HttpSecurity http) {
        return http.securityMatcher("/api/mapped/**").csrf(csrf -> csrf.spa()).build();
    }

    @Bean
    SecurityFilterChain tokenInSession(HttpSecurity http) {
        return http.build();
    }

    /** The default one refuses a percent sign or a semicolon in a path. */
    @Bean
    HttpFirewall firewall() {
        return new DefaultHttpFirewall();
    }

    public static void main(String[] args) {
        SpringApplication.run(Backend.class, args);
    }
}
