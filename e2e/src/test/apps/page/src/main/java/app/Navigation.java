package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;

final class Navigation {
    record Guide() implements Component {
        @Override
        public Html view() {
            var navigator = useNavigator();
            return html("""
                <Link id="fragment" to="#end">Fragment only</Link> <Link id="whole" to="/guide#end">Whole URL</Link>
                <input id="search" oninput={e -> navigator.replace("?q=" + e.value())}> <output>{navigator.url()}</output>
                <div class="tall"></div>
                <h2 id="end">End</h2> <Link id="after" to="/">After the heading</Link>
                <div class="tall"></div>
                """);
        }
    }

    record Editor() implements Component {
        @Override
        public Html view() {
            var text = useState("");
            var navigator = useNavigator();
            useLeaveGuard(!text.get().isEmpty(), "Discard it?");
            return html("""
                <textarea autofocus bind:value={text}></textarea>
                <button onclick={() -> { text.set(""); navigator.push("/saved"); }}>Save</button>
                """);
        }
    }
}
