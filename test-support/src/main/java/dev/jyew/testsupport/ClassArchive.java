package dev.jyew.testsupport;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The packaged tool's class data sharing archive, as its launcher makes one. It takes a second off each of the tests' many starts. */
final class ClassArchive {
    /** The JVM's options that use it. */
    static final List<String> OPTIONS =
            List.of("-XX:SharedArchiveFile=" + Wire.call(ClassArchive::make), "-Xlog:cds*=off");

    private ClassArchive() {}

    private static Path make() throws IOException {
        Path target = Running.ROOT.resolve("cli/target");
        // An archive fits one build of the jars.
        long built;
        try (Stream<Path> jars = Files.list(target.resolve("jyew/lib"))) {
            built = jars.mapToLong(jar -> jar.toFile().lastModified()).max().orElseThrow();
        }
        Path archive = target.resolve("tests-" + built + ".jsa");
        if (!Files.exists(archive)) {
            Path own = target.resolve("tests-" + ProcessHandle.current().pid() + ".tmp");
            List<String> command = List.of(
                    Running.JAVA,
                    "-XX:+UseParallelGC",
                    Running.QUICK_JIT,
                    "-XX:ArchiveClassesAtExit=" + own,
                    "-cp",
                    Running.TOOL,
                    "dev.jyew.cli.Training");
            new Running(target, Map.of(), command).succeeds();
            Files.move(own, archive, ATOMIC_MOVE);
        }
        return archive;
    }
}
