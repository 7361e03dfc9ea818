package app;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.services.*;
import java.time.Duration;
import java.util.List;

record Tea(int id, String name, int price, String notes) {
    static Async<List<Tea>> loadAll() {
        return Http.get("/api/teas").timeout(Duration.ofSeconds(30)).json(Codec.of(Tea.class).list());
    }
}
