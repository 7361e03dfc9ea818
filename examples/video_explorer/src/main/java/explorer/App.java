package explorer;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.Codec;
import dev.jyew.services.Http;
import java.time.Duration;

public record App() implements Component {
    @Override
    public Html view() {
        var videos = useAsync(() -> Http.get("/tutorial/data.json").timeout(Duration.ofSeconds(10)).json(Codec.of(Video.class).list()));
        State<Video> selected = useState(null);
        return html("""
            <main>
                <h1>Video explorer</h1>
                @if (videos.isLoading()) {
                    <p role="status">Loading the talks…</p>
                } @else if (videos.error().isPresent()) {
                    <p role="alert">The talks could not be loaded.</p>
                    <button onclick={videos::reload}>Try again</button>
                } @else if (videos.await().isEmpty()) {
                    <p>There are no talks yet.</p>
                } @else {
                    <div class="columns">
                        <VideoList videos={videos.await()} selected={selected.get()} onSelect={selected::set}/>
                        @if (selected.get() == null) {
                            <p class="hint">Pick a talk to see its details.</p>
                        } @else {
                            <VideoDetails video={selected.get()}/>
                        }
                    </div>
                }
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
