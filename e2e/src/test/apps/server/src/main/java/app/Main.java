package app;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;
import static dev.jyew.router.Router.*;

import dev.jyew.*;
import dev.jyew.router.*;
import dev.jyew.services.*;

public record Main() implements Component {
    @At("/{name...}")
    record Route(String name) {}

    record Data() implements Component {
        @Override
        public Html view() {
            var greeting = useAsync(() -> signed(Http.get("/greeting.txt")).text());
            useTitle("Data <&>");
            useMeta("description", "\"quoted\"");
            return html("<p id={useId()}>{greeting.await()}</p><button onclick={greeting::reload}>again</button><Link to=\"/\">home</Link>");
        }
    }

    static Http signed(Http request) {
        try {
            return Storage.local().getText("token").map(token -> request.header("Authorization", token)).orElse(request);
        } catch (IllegalStateException onServer) {
            return request;
        }
    }

    record Pages() implements Component {
        @Override
        public Html view() {
            useEffect(() -> Console.log("started"));
            return switch (useRoute(Route.class).name()) {
                case "trees" -> new Trees();
                case "data" -> html("<Suspense fallback=\"loading\"><Data/></Suspense>");
                case "same" -> new Same();
                default -> new Form();
            };
        }
    }

    @Override
    public Html view() {
        return html("<Router routes={Routes.of(Route.class)}><Pages/></Router>");
    }

    public static void main(String[] args) {
        mount("#app", new Main());
    }
}
