package shop.shared;

import static dev.jyew.Jyew.html;

import dev.jyew.Component;
import dev.jyew.Html;

public record Card(Customer customer) implements Component {
    public Html view() {
        return html("""
            <h1>{customer.greeting()}</h1>
            <p id="city">{customer.address().getCity()} since {customer.since()}</p>
            """);
    }
}
