package dev.jyew.bundler.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The URL that opens a place in the user's editor, with {@code {file}}, {@code {line}} and {@code {column}} to fill in. */
final class EditorLink {
    static final String KEY = "jyew.editor";

    private static final List<String> LIKE_VSCODE = List.of("vscode", "vscode-insiders", "vscodium", "cursor", "zed");
    private static final String IDEA = "idea";

    private EditorLink() {}

    static String of(Table values, Path project, Map<String, String> environment) {
        String editor = Objects.requireNonNullElseGet(values.optionalText(KEY), () -> guess(project, environment));
        if (LIKE_VSCODE.contains(editor)) {
            return editor + "://file/{file}:{line}:{column}";
        } else if (editor.equals(IDEA) || editor.equals("intellij")) {
            return "idea://open?file={file}&line={line}";
        } else if (editor.matches("[a-zA-Z][\\w+.-]*://.*\\{file}.*")
                && !editor.regionMatches(true, 0, "javascript:", 0, 11)) {
            return editor;
        }
        throw values.invalid(
                KEY,
                "is not an editor that jyew knows: \"" + editor + "\"",
                "Use " + String.join(", ", LIKE_VSCODE) + " or " + IDEA
                        + ", or a URL such as \"txmt://open?url=file://{file}&line={line}\".");
    }

    /** The editor whose terminal runs jyew, or else the one that has opened the project. */
    private static String guess(Path project, Map<String, String> environment) {
        String terminal = environment.getOrDefault("TERM_PROGRAM", "");
        if (LIKE_VSCODE.contains(terminal)) {
            return environment.containsKey("CURSOR_TRACE_ID") ? "cursor" : terminal;
        }
        boolean isIdea = environment.getOrDefault("TERMINAL_EMULATOR", "").startsWith("JetBrains")
                || Files.isDirectory(project.resolve(".idea"))
                || Files.isDirectory(project.resolveSibling(".idea"));
        return isIdea ? IDEA : "vscode";
    }
}
