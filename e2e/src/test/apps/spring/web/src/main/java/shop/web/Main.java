package shop.web;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.Codec;
import dev.jyew.services.Http;
import shop.shared.*;

public record Main() implements Component {
    private static final Codec<Customer> CUSTOMER = Codec.of(Customer.class);

    public Html view() {
        State<Customer> customer = useState((Customer) null);
        State<String> problem = useState("");
        return html("""
            <button id="load" onclick={e -> Http.get("/api/customers/Ada").json(CUSTOMER).subscribe(customer::set, Throwable::printStackTrace)}>Load</button>
            @if (customer.get() != null) {
              <Card customer={customer.get()}/>
              <p id="label">{new LabelsImpl().of(customer.get()).text()}</p>
              <button id="save" onclick={e -> save(customer.get().withName("Grace"), customer, problem)}>Save</button>
              <button id="clear" onclick={e -> save(customer.get().withName(""), customer, problem)}>Clear</button>
            }
            <output>{problem.get()}</output>
            """);
    }

    private static void save(Customer changed, State<Customer> customer, State<String> problem) {
        Http.post("/api/customers")
                .body(CUSTOMER, changed)
                .json(CUSTOMER)
                .subscribe(customer::set, error -> problem.set(error.getMessage()));
    }

    public static void main(String[] arguments) {
        Jyew.mount(new Main());
    }
}
