package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.bundler.page.ReleaseMaps;
import dev.jyew.compiler.wasm.SourceMap;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "trace",
        description = "Turns the addresses in a release's stack trace into Java lines.",
        footer = {"", "Example:", "  jyew trace report.txt"})
final class TraceCommand extends Subcommand {
    private static final int MAX_MEGABYTES = 16;
    private static final Pattern FRAME = Pattern.compile("wasm-function\\[\\d+]:0x(\\p{XDigit}{1,7})\\b");
    private static final Pattern BUILD = Pattern.compile("(?:in build |app-)(\\p{XDigit}{16})\\b");

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The trace. Default: standard input.")
    private @Nullable Path file;

    @Option(names = "--map", paramLabel = "FILE", description = "The release's map, if it is no longer in the project.")
    private @Nullable Path map;

    @Override
    public void run() {
        List<String> lines = read().lines().toList();
        if (lines.stream().noneMatch(FRAME.asPredicate())) {
            throw new Failure(
                    "This has no frame with an address, such as `wasm-function[7]:0x1a2b`.",
                    "Copy the whole trace. Safari's traces have no addresses.");
        }
        Map<Optional<String>, NavigableMap<Integer, Optional<String>>> maps = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher frame = FRAME.matcher(lines.get(i));
            if (!frame.find()) {
                System.out.println(lines.get(i));
                continue;
            }
            Optional.ofNullable(maps.computeIfAbsent(
                                    buildOf(lines.subList(i, lines.size())),
                                    build -> SourceMap.readFrames(mapFor(build), build.orElse(null)))
                            .floorEntry(Integer.parseInt(frame.group(1), 16)))
                    .flatMap(Map.Entry::getValue)
                    .ifPresent(place -> System.out.println("    at " + place));
        }
    }

    private String read() {
        try {
            return file == null
                    ? new String(System.in.readNBytes(MAX_MEGABYTES << 20), UTF_8)
                    : SourceText.read(file, MAX_MEGABYTES).text();
        } catch (IOException error) {
            throw Failure.couldNot("read the trace", error);
        }
    }

    /** A frame's build is named in its own URL or at the end of its trace. Another build's map would give wrong lines. */
    private static Optional<String> buildOf(List<String> fromFrame) {
        return fromFrame.stream()
                .flatMap(line -> BUILD.matcher(line).results())
                .map(found -> found.group(1))
                .findFirst();
    }

    private Path mapFor(Optional<String> build) {
        if (map != null) {
            return map;
        }
        String known =
                build.orElseThrow(() -> new Failure("This trace does not name its build.", "Give the map with --map."));
        Path found = ReleaseMaps.of(BuildConfig.of(settings())).fileOf(known);
        if (!Files.exists(found)) {
            throw new Failure(
                    "The project has no map of the build " + known + ".",
                    "Give it with --map, or build that version of the sources again with `jyew build --release`.");
        }
        return found;
    }
}
