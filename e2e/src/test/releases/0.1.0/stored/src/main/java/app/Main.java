package app;

import static dev.jyew.Jyew.*;

import dev.jyew.format.Json;
import dev.jyew.services.Storage;

public class Main {
    public static void main(String[] args) {
        Everything stored = Storage.local().get("everything", Everything.CODEC).orElseThrow();
        mount(html("""
            <pre id="read">{stored.toString()}</pre>
            <pre id="expected">{Everything.sample().toString()}</pre>
            <pre id="written">{Json.encode(Everything.CODEC, stored)}</pre>
            """));
    }
}
