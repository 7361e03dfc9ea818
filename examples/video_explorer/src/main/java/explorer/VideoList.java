package explorer;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

record VideoList(List<Video> videos, Optional<Video> selected, Consumer<Video> onSelect) implements Component {
    @Override
    public Html view() {
        return html("""
            <ul>
                @for (var video : videos) {
                    <li key={video.id()}>
                        <button aria-current={video.equals(selected.orElse(null))} onclick={() -> onSelect.accept(video)}>
                            {video.title()} <small>{video.track()}</small>
                        </button>
                    </li>
                }
            </ul>
            """);
    }
}
