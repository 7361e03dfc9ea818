package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** One run of the command line in this process: its exit code, and what it has printed. */
record InProcess(int exitCode, String out, String err) {
    static InProcess jyew(Sandbox project, String... arguments) {
        return jyew(project.directory(), Map.of(), arguments);
    }

    static InProcess jyew(Path project, Map<String, String> variables, String... arguments) {
        // The checkout has the templates where an installation has them.
        System.setProperty("jyew.home", Running.ROOT.toString());
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("TRUNK_CONFIG", project.toString());
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
        try {
            return new InProcess(Main.run(arguments, environment), textOf(out), textOf(err));
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }

    private static String textOf(ByteArrayOutputStream printed) {
        return printed.toString(UTF_8).replace(System.lineSeparator(), "\n");
    }

    InProcess succeeds() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** The words that a failure is told in. */
    String fails(int code) {
        assertThat(exitCode).as(out + err).isEqualTo(code);
        assertThat(err).doesNotContain("\tat ");
        return err;
    }
}
