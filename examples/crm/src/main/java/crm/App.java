package crm;

import static dev.jyew.Hooks.*;
import static dev.jyew.Jyew.*;

import dev.jyew.*;

public record App() implements Component {
    @Override
    public Html view() {
        var clients = useMemo(Clients::new);
        useEffect(scope -> scope.own(clients.followOtherTabs()));
        return html("""
            <main>
              <h1>Clients</h1>
              <Provide value={clients}><ClientForm/><ClientList/></Provide>
            </main>
            """);
    }

    public static void main(String[] args) {
        mount(new App());
    }
}
