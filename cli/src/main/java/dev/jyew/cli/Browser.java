package dev.jyew.cli;

import dev.jyew.expander.system.Processes;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Opens the user's browser. */
final class Browser {
    private Browser() {}

    static void open(URI url, Runnable otherwise) {
        String system = System.getProperty("os.name", "");
        String chosen = Objects.toString(System.getenv("BROWSER"), "");
        List<String> command = new ArrayList<>(
                !chosen.isEmpty()
                        ? List.of(chosen)
                        : system.startsWith("Windows")
                                ? List.of("rundll32", "url.dll,FileProtocolHandler")
                                : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
        // With no display, xdg-open would start a text browser in this terminal.
        if (command.contains("xdg-open")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY", "WSL_DISTRO_NAME")
                        .allMatch(name -> System.getenv(name) == null)) {
            otherwise.run();
            return;
        }
        command.add(url.toString());
        try {
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (Processes.await(process) != 0) {
                otherwise.run();
            }
        } catch (IOException missing) {
            otherwise.run();
        }
    }
}
