package app.frontend;

import static dev.jyew.Jyew.*;

import app.shared.App;

public final class Main {
    public static void main(String[] args) {
        hydrate(new App());
    }
}
