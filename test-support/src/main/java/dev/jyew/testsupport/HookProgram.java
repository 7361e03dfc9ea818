package dev.jyew.testsupport;

import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program for tests' hooks that runs wherever Java does. */
public final class HookProgram {
    private HookProgram() {}

    private static List<String> command(String... arguments) {
        String classes = Libraries.locationOf(HookProgram.class).toString();
        return Stream.concat(Stream.of(Running.JAVA, "-cp", classes, HookProgram.class.getName()), Stream.of(arguments))
                .toList();
    }

    /** A [[hooks]] table that runs this program. */
    public static String hook(String stage, String... arguments) {
        List<String> command = command(arguments);
        return "[[hooks]]\nstage = '" + stage + "'\ncommand = '" + command.get(0) + "'\ncommand_arguments = "
                + command.stream().skip(1).collect(Collectors.joining("', '", "['", "']\n"));
    }

    public static void main(String[] arguments) throws Exception {
        switch (arguments[0]) {
            case "exit" -> System.exit(Integer.parseInt(arguments[1]));
            case "rewrite" -> Files.write(Path.of(arguments[1]), Files.readAllBytes(Path.of(arguments[1])));
            case "stamp" ->
                Files.writeString(Path.of(arguments[1]), UUID.randomUUID().toString());
            case "wait" -> {
                try (Socket gate = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(arguments[1]))) {
                    gate.getInputStream().readAllBytes();
                }
            }
            case "spawn" ->
                new ProcessBuilder(
                                Running.JAVA,
                                "-cp",
                                System.getProperty("java.class.path"),
                                HookProgram.class.getName(),
                                "wait",
                                arguments[1])
                        .start()
                        .waitFor();
            default -> {
                Path staging = Path.of(System.getenv("TRUNK_STAGING_DIR"));
                String facts = Stream.of("PROFILE", "PUBLIC_URL", "HTML_FILE", "SOURCE_DIR", "DIST_DIR")
                        .map(name -> System.getenv("TRUNK_" + name))
                        .collect(Collectors.joining("\n"));
                Files.writeString(
                        staging.resolve(arguments[1]),
                        facts + "\n" + arguments[2] + "\n" + Files.exists(staging.resolve("index.html")));
            }
        }
    }
}
