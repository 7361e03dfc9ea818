package app.backend;

import app.shared.Talk;
import app.shared.Talks;
import dev.jyew.services.HttpException;
import java.util.ArrayList;
import java.util.List;

/** Stands in for your database. */
final class StoredTalks implements Talks {
    private final List<Talk> talks = new ArrayList<>(List.of(
            new Talk(1, "Records as components", "Props that javac checks.", 3),
            new Talk(2, "One language, both sides", "The server renders what the browser runs.", 5),
            new Talk(3, "From save to screen", "Hot reload that keeps the state.", 2)));

    @Override
    public synchronized List<Talk> all() {
        return List.copyOf(talks);
    }

    @Override
    public synchronized Talk vote(int id) {
        talks.replaceAll(talk -> talk.id() == id ? new Talk(id, talk.title(), talk.summary(), talk.votes() + 1) : talk);
        return talks.stream().filter(talk -> talk.id() == id).findFirst().orElseThrow(() -> new HttpException(404, ""));
    }
}
