package explorer;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.Codec;
import dev.jyew.services.Http;

public record App() implements Component {
    @Override
    public Html view() {
        var videos = useAsync(() -> Http.get("/tutorial/data.json").json(Codec.of(Video.class).list()));
        State<Video> selected = useState(null);
        return html("""
            <main>
                <h1>Video explorer</h1>
                @if (videos.isLoading()) {
                    <p role="status">Loading the talks…</p>
                } @else if (videos.error().isPresent()) {
                    <p role="alert">The talks could not be loaded: {videos.error().get().getMessage()}</p>
                    <button onclick={videos::reload}>Try again</button>
                } @else {
                    <div class="columns">
                        <VideoList videos={videos.value().get()} selected={selected.get()} onSelect={selected::set}/>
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
