package app.backend;

import app.shared.App;
import dev.jyew.spring.RenderedApp;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Backend {
    /** Renders pages on the server. Without this bean, the browser gets an empty page and renders it. */
    @Bean
    RenderedApp pages() {
        return App::new;
    }

    public static void main(String[] args) {
        SpringApplication.run(Backend.class, args);
    }
}
