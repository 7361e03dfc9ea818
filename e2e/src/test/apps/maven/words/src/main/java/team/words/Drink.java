package team.words;

import static dev.jyew.Jyew.html;

import dev.jyew.Component;
import dev.jyew.Html;

public record Drink() implements Component {
    public Html view() {
        return html("<li>tea</li>");
    }
}
