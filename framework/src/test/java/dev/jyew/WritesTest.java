package dev.jyew;

import static dev.jyew.Hooks.*;
import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.services.Http;
import dev.jyew.testing.Request;
import dev.jyew.testing.Screen;
import org.junit.jupiter.api.Test;

/** A write finishes whatever becomes of its component, and its failure is never lost. */
class WritesTest {
    private static Screen leavable(Html content) {
        return Screen.of((Component) () -> {
            State<Boolean> here = useState(true);
            return div(a("Leave").on("click", () -> here.set(false)), here.get() ? content : null);
        });
    }

    private record Like() implements Component {
        @Override
        public Html view() {
            Action<Integer, String> like = useAction(id -> Http.post("/like")
                    .text()
                    .flatMap(liked -> Http.post("/notify").text()));
            return button("Like").on("click", () -> like.run(1));
        }
    }

    @Test
    void anActionFinishesAfterItsComponentHasGone() {
        try (Screen screen = leavable(new Like())) {
            screen.findText("Like").click();
            screen.findText("Leave").click();
            screen.requests().get(0).respond(200, "");

            assertThatThrownBy(() -> screen.requests().get(1).respond(500, ""))
                    .hasMessageContaining("POST /notify answered 500");
        }
    }

    @Test
    void theFailureOfASupersededRunGoesToTheConsole() {
        try (Screen screen = Screen.of(new Like())) {
            screen.findText("Like").click().click();
            screen.requests().get(0).respond(500, "");

            assertThat(screen.console())
                    .containsExactly("error: An earlier run of an action failed: POST /like answered 500");
        }
    }

    private record Sender() implements ModelComponent<Sender> {
        @Override
        public Model<Sender, String> create() {
            return new Sending();
        }
    }

    private static final class Sending extends Model<Sender, String> {
        @Override
        protected void init() {
            link().subscribe(Http.get("/read").text(), text -> text, Throwable::getMessage);
            link().subscribe(Http.put("/write").text().map(String::trim), text -> text, Throwable::getMessage);
        }

        @Override
        protected Html view() {
            return Html.empty();
        }
    }

    @Test
    void aModelsReadIsAbortedAndItsWriteIsNot() {
        try (Screen screen = leavable(new Sender())) {
            screen.findText("Leave").click();

            assertThat(screen.requests()).map(Request::isPending).containsExactly(false, true);
            assertThatThrownBy(() -> screen.requests().get(1).fail())
                    .hasMessageContaining("PUT /write got no response");
        }
    }
}
