package explorer;

import static dev.jyew.Jyew.*;

import dev.jyew.*;

record VideoDetails(Video video) implements Component {
    @Override
    public Html view() {
        return html("""
            <article>
                <div class="screen" aria-hidden="true">▶</div>
                <h2>{video.title()}</h2>
                <small>{video.track()} · {video.minutes()} minutes</small>
                <p>{video.summary()}</p>
            </article>
            """);
    }
}
