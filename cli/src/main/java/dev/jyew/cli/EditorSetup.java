package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives each editor its file from the installation's {@code editors} directory, with the path of this jyew in it. */
record EditorSetup(Map<String, String> environment, Terminal terminal) {
    private static final boolean IS_WINDOWS = File.separatorChar == '\\';
    private static final List<String> VSCODE_PROGRAMS =
            List.of("code", "code-insiders", "codium", "cursor", "code-server");
    private static final String LUA_HEADER =
            "-- Written by `jyew editor neovim`, which replaces it unless you have edited it. Checksum: ";

    void vscode() throws IOException {
        Path extension = Files.createDirectories(ownDirectory()).resolve("jyew.vsix");
        Files.write(extension, Files.readAllBytes(shipped("jyew.vsix")));
        try (FileSystem zip = FileSystems.newFileSystem(extension)) {
            Files.writeString(zip.getPath("extension", "launcher.txt"), launcher());
        }
        Optional<Path> program = VSCODE_PROGRAMS.stream()
                .flatMap(name -> Processes.find(name, List.of()).stream())
                .findFirst();
        String byHand = "In VS Code, run \"Extensions: Install from VSIX...\" and choose " + extension;
        if (program.isEmpty()) {
            terminal.info("`code` is not on the PATH, so one step is left.\n" + byHand);
            return;
        }
        Process install = Processes.start(
                new ProcessBuilder(program.get().toString(), "--install-extension", extension.toString(), "--force")
                        .redirectErrorStream(true));
        String output = new String(install.getInputStream().readAllBytes(), UTF_8).strip();
        if (Processes.await(install) != 0) {
            throw new Failure(program.get().getFileName() + " could not install the extension:\n" + output, byHand);
        }
        terminal.info(
                "Installed jyew's extension in " + program.get().getFileName() + ". Reload any window that is open.");
    }

    void intellij() throws IOException {
        JsonObject template = JsonParser.parseString(Files.readString(shipped("lsp4ij/template.json")))
                .getAsJsonObject();
        template.getAsJsonObject("programArgs")
                .addProperty(IS_WINDOWS ? "windows" : "default", "\"" + launcher() + "\" lsp");
        Path directory = Files.createDirectories(ownDirectory().resolve("lsp4ij"));
        Files.writeString(
                directory.resolve("template.json"),
                new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(template));
        terminal.info("""
                Wrote a template for the plugin LSP4IJ. These steps are left, in IntelliJ IDEA:
                  1. Install LSP4IJ from Settings > Plugins.
                  2. Press + in Settings > Languages & Frameworks > Language Servers.
                  3. As its template, choose "Import from custom template...", and then\s""" + directory);
    }

    void neovim() throws IOException {
        Path file = directory("XDG_CONFIG_HOME", ".config")
                .resolve(variable("NVIM_APPNAME").orElse("nvim"))
                .resolve("plugin/jyew.lua");
        if (Files.exists(file) && !isUnedited(new String(Files.readAllBytes(file), UTF_8))) {
            throw new Failure(
                    file + " has changes of your own, so it is left as it is.",
                    "Move it away and run this again, or compare it with " + shipped("jyew.lua") + ".");
        }
        String quoted = "\"" + launcher().replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
        String lua = Files.readString(shipped("jyew.lua")).replace("cmd = { \"jyew\"", "cmd = { " + quoted);
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.writeString(file, withHeader(lua));
        terminal.info("Wrote " + file + ". Neovim 0.11 or later loads it at its next start.");
    }

    private static String withHeader(String lua) {
        return LUA_HEADER + Digest.of(lua) + "\n" + lua;
    }

    private static boolean isUnedited(String text) {
        return text.equals(withHeader(text.substring(text.indexOf('\n') + 1)));
    }

    private static Path shipped(String name) {
        return Home.directory().resolve("editors").resolve(name);
    }

    /** An editor that is started from a desktop may not have the shell's PATH. */
    private static String launcher() {
        return Home.directory()
                .resolve("bin")
                .resolve(IS_WINDOWS ? "jyew.cmd" : "jyew")
                .toAbsolutePath()
                .toString();
    }

    private Path ownDirectory() {
        return directory("XDG_DATA_HOME", ".local/share").resolve("jyew/editors");
    }

    /** One of the user's base directories, as Neovim finds them. */
    private Path directory(String variable, String belowHome) {
        return variable(variable)
                .or(() -> IS_WINDOWS ? variable("LOCALAPPDATA") : Optional.empty())
                .map(Path::of)
                .orElseGet(() -> Path.of(variable("HOME").orElse(System.getProperty("user.home")))
                        .resolve(belowHome));
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }
}
