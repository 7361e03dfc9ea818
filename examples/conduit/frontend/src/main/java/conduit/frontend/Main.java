package conduit.frontend;

import static dev.jyew.Jyew.*;

import conduit.ui.App;

public final class Main {
    public static void main(String[] args) {
        hydrate(new App());
    }
}
