package conduit.backend;

import conduit.ui.App;
import dev.jyew.spring.RenderedApp;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Conduit {
    @Bean
    RenderedApp pages() {
        return App::new;
    }

    public static void main(String[] args) {
        SpringApplication.run(Conduit.class, args);
    }
}
