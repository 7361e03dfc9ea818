package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.form.Forms.*;

import dev.jyew.*;
import dev.jyew.form.*;
import jakarta.validation.constraints.*;
import java.util.List;
import org.teavm.jso.JSBody;

/** The benchmark repeats the one component of {@code Wide} 200 times. */
public record WideForm() implements Component {
    record Wide(String only) {}

    static final class Renders {
        @JSBody(script = "globalThis.renders = (globalThis.renders || 0) + 1;")
        static native void count();
    }

    record FormRow(Field<String> field) implements Component {
        public Html view() {
            Renders.count();
            return html("<p><input bind:value={field}> {field.error()}</p>");
        }
    }

    record StateRow() implements Component {
        public Html view() {
            Renders.count();
            var text = useState("");
            return html("<p><input bind:value={text}></p>");
        }
    }

    public Html view() {
        Renders.count();
        var form = useForm(Wide.class, new Wide("start"));
        var fields = List.of(form.field(Wide::only));
        return html("""
            <div id="form">@for (var field : fields) <FormRow {field}/></div>
            <div id="states">@for (var field : fields) <StateRow/></div>
            """);
    }

    public static void main(String[] args) {
        mount(new WideForm());
    }
}
