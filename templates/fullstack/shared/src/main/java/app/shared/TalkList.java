package app.shared;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.data.Queries.*;

import dev.jyew.*;
import dev.jyew.data.*;
import dev.jyew.services.Http;
import java.time.Duration;
import java.util.List;

record TalkList() implements Component {
    static final Remote<Talks> TALKS = Remote.of(Talks.class).via(Http.client("").timeout(Duration.ofSeconds(30)));

    record Row(Talk talk) implements Component {
        @Override
        public Html view() {
            var queries = useQueries();
            Action<Integer, Talk> vote = useAction(id -> TALKS.call(api -> api.vote(id)).peek(counted -> queries.invalidate("talks")));
            return html("""
                <article class="card row">
                  <span><b>{talk.title()}</b> <small>{talk.summary()}</small></span>
                  <button class="primary" onclick={() -> vote.run(talk.id())}>Vote ({talk.votes()})</button>
                  @if (vote.error().isPresent()) <span role="alert">Your vote could not be sent. Please try again.</span>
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
            @if (talks.error().isPresent()) {
              <p role="alert">The talks could not be loaded. <button onclick={talks::reload}>Try again</button></p>
            } @else if (talks.isLoading()) {
              <p role="status">Loading the talks…</p>
            } @else if (talks.await().isEmpty()) {
              <p>There are no talks yet.</p>
            }
            @for (var talk : talks.value().orElse(List.of())) <Row key={talk.id()} {talk}/>
            """);
    }
}
