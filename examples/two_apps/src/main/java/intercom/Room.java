package intercom;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.agent.*;

public record Room(String name) implements Component {
    @Override
    public Html view() {
        var heard = useState("Nothing yet.");
        var draft = useState("");
        var intercom = Agents.useAgent(Intercom.SHARED, heard::set);
        Runnable say = () -> {
            intercom.send(name + ": " + draft.get());
            draft.set("");
        };
        return html("""
            <h2>{name}</h2>
            <p role="status">{heard.get()}</p>
            <form class="row" onsubmit:prevent={say}>
              <input aria-label="Message from {name}" required bind:value={draft}>
              <button class="primary">Say</button>
            </form>
            """);
    }

    public static void main(String[] args) {
        mount("#kitchen", new Room("Kitchen"));
        mount("#garden", new Room("Garden"));
    }
}
