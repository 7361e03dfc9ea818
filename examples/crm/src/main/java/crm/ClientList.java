package crm;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.services.*;
import java.util.function.Consumer;

record ClientList() implements Component {
    @Override
    public Html view() {
        var clients = useContext(Clients.class);
        Consumer<Client> remove = client -> {
            if (Dialogs.confirm("Remove " + client.name() + "?")) {
                clients.remove(client);
            }
        };
        return html("""
            @if (!clients.isSaved()) <p role="alert">That was not saved, since this browser's storage is full or turned off. Free some, and try again.</p>
            <section class="card">
              @if (clients.all().isEmpty()) <small>No clients yet. Those that you add stay in this browser.</small>
              <ul>
                @for (var client : clients.all()) {
                  <li key={client} class="row">
                    <span><b>{client.name()}</b> <small>{client.email()} @if (client.since() != null) {since {client.since()}}</small></span>
                    <button aria-label="Remove {client.name()}" onclick={() -> remove.accept(client)}>Remove</button>
                  </li>
                }
              </ul>
            </section>
            """);
    }
}
