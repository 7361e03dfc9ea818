package dev.jyew.e2e.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.testsupport.Running;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** A JVM that runs the suite, and so says what each case should give. */
final class Oracle implements AutoCloseable {
    private final Process process;
    private final Writer requests;
    private final BufferedReader answers;
    private final Map<String, String> known = new HashMap<>();
    private String zone = "";

    Oracle(Path jdk, Path classes) throws IOException {
        process = new ProcessBuilder(
                        jdk.resolve("bin/java").toString(),
                        "-Duser.language=en",
                        "-Duser.country=US",
                        "-Dfile.encoding=UTF-8",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-XX:+UseSerialGC",
                        Running.QUICK_JIT,
                        "-cp",
                        classes.toString(),
                        "app.JvmMain")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        requests = process.outputWriter(UTF_8);
        answers = process.inputReader(UTF_8);
    }

    String answer(String inZone, String request) {
        if (!zone.equals(inZone)) {
            zone = inZone;
            ask("zone " + zone);
        }
        return known.computeIfAbsent(zone + request, unused -> ask(request));
    }

    private String ask(String request) {
        try {
            requests.append(request).append('\n').flush();
            return requireNonNull(answers.readLine(), () -> "The JVM ended at: " + request)
                    .replace('\f', '\n');
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
