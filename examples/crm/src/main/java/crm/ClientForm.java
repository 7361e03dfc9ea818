package crm;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.events.*;
import java.time.LocalDate;
import java.util.function.Consumer;

record ClientForm() implements Component {
    @Override
    public Html view() {
        var clients = useContext(Clients.class);
        var name = useState("");
        var email = useState("");
        var first = useNodeRef();
        boolean taken = clients.all().stream().anyMatch(client -> client.email().equals(email.get()));
        Consumer<SubmitEvent> add = e -> {
            e.preventDefault();
            if (clients.add(new Client(name.get().trim(), email.get(), LocalDate.now()))) {
                name.set("");
                email.set("");
                first.focus();
            }
        };
        return html("""
            <form class="card row" onsubmit={add}>
              <label>Name <input name="name" required ref={first} bind:value={name}></label>
              <label>Email <input name="email" type="email" required bind:value={email}></label>
              <button class="primary" disabled={taken}>Add</button>
            </form>
            @if (taken) <p role="alert">A client has this address already.</p>
            """);
    }
}
