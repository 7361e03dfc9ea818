package app.backend;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.shared.*;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.EntityPart;
import java.io.IOException;
import java.util.List;

@Path("/echo")
public class JakartaResource implements JakartaApi {
    @Override
    public List<String> path(String first, long id) {
        return List.of(first, "" + id);
    }

    @Override
    public List<String> query(String text, List<String> tags, Order order, String one) {
        return List.of(text, tags.size() + String.join("|", tags), order + " " + one);
    }

    @Override
    public List<Order> put(List<Order> orders) {
        return orders;
    }

    @Override
    public String form(String name) {
        return name;
    }

    @Override
    public List<String> upload(EntityPart file, String caption) throws IOException {
        return List.of(new String(file.getContent().readAllBytes(), UTF_8), caption);
    }

    @Override
    public Note nothing() {
        return null;
    }

    @Override
    public void delete() {}
}
