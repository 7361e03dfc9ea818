package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.site.FileTree;
import dev.jyew.compiler.report.Failure;
import dev.jyew.compiler.report.SourceText;
import dev.jyew.compiler.report.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.*;

@Command(
        name = "new",
        description = "Makes a project that runs, and passes its own test.",
        footer = {"", "Example:", "  jyew new shop --package com.example.shop"})
final class NewCommand extends Subcommand {
    /** The package that templates are written in. */
    private static final String TEMPLATE_PACKAGE = "app";

    @Parameters(paramLabel = "DIR", arity = "0..1", description = "A new or empty directory.")
    private @Nullable Path directory;

    @Option(names = "--template", paramLabel = "NAME", description = "What to start from. Default: default.")
    private String template = "default";

    @Option(names = "--package", paramLabel = "NAME", description = "The Java package. Default: app.")
    private String javaPackage = TEMPLATE_PACKAGE;

    @Option(names = "--list", description = "List the templates.")
    private boolean list;

    @Override
    public void run() {
        Path templates = Home.directory().resolve("templates");
        List<String> names =
                Stream.of(requireNonNull(templates.toFile().list())).sorted().toList();
        if (list) {
            names.forEach(name -> System.out.printf("%-12s %s%n", name, description(templates.resolve(name))));
        } else if (directory == null) {
            throw new ParameterException(spec.commandLine(), "Name the project's directory, as in `jyew new app`.");
        } else if (!names.contains(template)) {
            throw new Failure(
                    "There is no template called `" + template + "`.",
                    Spelling.hint(template, names, "The templates are: " + String.join(", ", names) + "."));
        } else if (!SourceVersion.isName(javaPackage) || (javaPackage + ".").matches("(java|dev\\.jyew)\\..*")) {
            throw new Failure(
                    "`" + javaPackage + "` cannot be a Java package's name.",
                    "Use words with dots between, such as com.example.shop. A word cannot be a keyword or start with a digit.");
        } else {
            create(templates.resolve(template), directory);
        }
    }

    private static String description(Path template) {
        return SourceText.read(template.resolve("pom.xml"), 1)
                .text()
                .replaceAll("(?s).*<description>(.*?)</description>.*", "$1");
    }

    private void create(Path source, Path target) {
        String[] present = target.toFile().list();
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && (present == null || present.length > 0)) {
            throw new Failure(
                    target + (present == null ? " is a file." : " is not empty."), "Name a new or an empty directory.");
        }
        // So that `mvn test` and an IDE work before jyew has built anything.
        new Maven(true, terminal()).close();
        String name = java.text.Normalizer.normalize(
                        String.valueOf(target.toAbsolutePath().normalize().getFileName()),
                        java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        try {
            for (Map.Entry<String, Path> file : FileTree.list(source, false).entrySet()) {
                Path copy = target.resolve(file.getKey()
                        .replace("/java/" + TEMPLATE_PACKAGE + "/", "/java/" + javaPackage.replace('.', '/') + "/"));
                Files.createDirectories(requireNonNull(copy.getParent()));
                Files.write(
                        copy, adapted(file.getValue(), name.isEmpty() ? "app" : name), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException error) {
            throw Failure.couldNot("write " + target, error);
        }
        String place = target.toString().matches("[\\w./\\\\:-]+") ? target.toString() : "\"" + target + "\"";
        terminal().info("Made " + target + ". To run it:\n\n  cd " + place + "\n  jyew serve --open");
    }

    private byte[] adapted(Path file, String name) throws IOException {
        if (!file.toString().matches(".*\\.(java|xml|md)")) {
            return Files.readAllBytes(file);
        }
        return Files.readString(file)
                .replaceAll(
                        "(?m)^(package|import(?: static)?) " + TEMPLATE_PACKAGE + "\\b",
                        "$1 " + Matcher.quoteReplacement(javaPackage))
                .replace("/java/" + TEMPLATE_PACKAGE + "/", "/java/" + javaPackage.replace('.', '/') + "/")
                .replace(
                        "<groupId>" + TEMPLATE_PACKAGE + "</groupId>",
                        "<groupId>" + javaPackage.replaceAll("[^\\w.]", "_") + "</groupId>")
                .replace("<artifactId>" + TEMPLATE_PACKAGE + "</artifactId>", "<artifactId>" + name + "</artifactId>")
                .getBytes(UTF_8);
    }
}
