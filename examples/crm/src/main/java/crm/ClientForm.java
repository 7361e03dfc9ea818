package crm;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.time.LocalDate;

/** Two fields need no {@code useForm}: the browser checks {@code required} and the address, and this checks the rest. */
record ClientForm() implements Component {
    @Override
    public Html view() {
        var clients = useContext(Clients.class);
        var name = useState("");
        var email = useState("");
        var first = useNodeRef();
        boolean isBlank = !name.get().isEmpty() && name.get().isBlank();
        boolean isTaken = !email.get().isEmpty() && clients.has(email.get());
        Runnable add = () -> {
            if (!isBlank && !isTaken && clients.add(new Client(name.get().strip(), email.get(), LocalDate.now()))) {
                name.set("");
                email.set("");
                first.focus();
            }
        };
        return html("""
            <form class="card" onsubmit:prevent={add}>
              <label>Name <input name="name" required ref={first} bind:value={name} aria-invalid={isBlank} aria-describedby="name-error"></label>
              <p id="name-error" role="alert">@if (isBlank) {A name cannot be just spaces.}</p>
              <label>Email <input name="email" type="email" required bind:value={email} aria-invalid={isTaken} aria-describedby="email-error"></label>
              <p id="email-error" role="alert">@if (isTaken) {A client has this address already.}</p>
              <button class="primary">Add</button>
            </form>
            """);
    }
}
