package dev.jyew.bundler.asset;

import dev.jyew.bundler.site.Content;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What an asset became, and the files and directories that it was made from. */
public record Emitted(String markup, Map<String, Content> files, List<Path> inputs, List<Diagnostic> warnings) {
    public static final Emitted NOTHING = new Emitted("", Map.of(), List.of());

    public Emitted(String markup, Map<String, Content> files, List<Path> inputs) {
        this(markup, files, inputs, List.of());
    }

    public Emitted withWarnings(List<Diagnostic> found) {
        return new Emitted(markup, files, inputs, found);
    }

    public Emitted and(Emitted more) {
        Map<String, Content> all = new HashMap<>(files);
        all.putAll(more.files);
        return new Emitted(
                markup + more.markup,
                all,
                Stream.concat(inputs.stream(), more.inputs.stream()).toList(),
                Stream.concat(warnings.stream(), more.warnings.stream()).toList());
    }
}
