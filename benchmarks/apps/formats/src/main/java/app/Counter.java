package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The counter, with a regular expression, String.format, a date pattern, a currency and a stream. */
public record Counter(String words) implements Component {
    public Html view() {
        var count = useState(0);
        var shown = Stream.of(words.split("\\s*,\\s*"))
                .filter(word -> word.matches("[a-z]+"))
                .map(word -> String.format("%s %.2f", word, count.get() / 3.0))
                .collect(Collectors.joining(", "));
        var day = LocalDate.now().plusDays(count.get()).format(DateTimeFormatter.ofPattern("EEEE, d MMMM yyyy"));
        var price = NumberFormat.getCurrencyInstance(Locale.US).format(count.get() * 1250.5);
        return html("""
            <main><h1>{day}</h1><p>{shown}</p><button onclick={() -> count.update(n -> n + 1)}>{price}</button></main>
            """);
    }

    public static void main(String[] args) {
        mount(new Counter("pear, fig , 7, plum"));
    }
}
