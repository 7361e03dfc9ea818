package app.shared;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;

import dev.jyew.*;
import dev.jyew.data.*;
import java.util.List;

record TalkList() implements Component {
    static final Remote<Talks> TALKS = Remote.of(Talks.class);

    record Row(Talk talk) implements Component {
        @Override
        public Html view() {
            var queries = useQueries();
            Action<Integer, Talk> vote = useAction(id -> TALKS.call(api -> api.vote(id)).peek(counted -> queries.invalidate("talks")));
            return html("""
                <article class="card row">
                  <span><b>{talk.title()}</b> <small>{talk.summary()}</small></span>
                  <button class="primary" onclick={() -> vote.run(talk.id())}>Vote ({talk.votes()})</button>
                  @if (vote.error().isPresent()) <span role="alert">The vote was not counted.</span>
                </article>
                """);
        }
    }

    @Override
    public Html view() {
        // The server waits for this and sends it with the page, so the browser does not ask again.
        var talks = useQuery(() -> TALKS.call(Talks::all), "talks");
        useTitle("Talks to vote for");
        return html("""
            <h1>Talks</h1>
            @if (talks.isLoading()) <p role="status">Loading…</p>
            @if (talks.error().isPresent()) <p role="alert">{talks.error().get().getMessage()}</p>
            @for (var talk : talks.value().orElse(List.of())) <Row key={talk.id()} {talk}/>
            """);
    }
}
