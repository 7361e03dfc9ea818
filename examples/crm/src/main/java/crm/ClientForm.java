package crm;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.form.Forms.*;

import dev.jyew.*;
import jakarta.validation.constraints.*;
import java.time.LocalDate;

record ClientForm() implements Component {
    record Draft(
            @NotBlank(message = "Enter a name.") String name,
            @NotBlank(message = "Enter an email address.") @Email(message = "Enter an address such as ann@example.com.") String email) {}

    @Override
    public Html view() {
        var clients = useContext(Clients.class);
        var first = useNodeRef();
        var form = useForm(Draft.class, new Draft("", ""));
        var name = form.field(Draft::name);
        var email = form.field(Draft::email);
        email.useRule(address -> !clients.has(address), "A client has this address already.");
        var add = form.submit(draft -> Async.of(clients.add(new Client(draft.name().strip(), draft.email(), LocalDate.now()))), added -> {
            if (added) {
                form.reset();
                first.focus();
            }
        });
        return html("""
            <form class="card" novalidate onsubmit={add}>
              <label>Name <input name="name" ref={first} bind:value={name} aria-describedby="name-error"></label>
              <p id="name-error" role="alert">{name.error()}</p>
              <label>Email <input name="email" type="email" bind:value={email} aria-describedby="email-error"></label>
              <p id="email-error" role="alert">{email.error()}</p>
              <button class="primary">Add</button>
            </form>
            """);
    }
}
