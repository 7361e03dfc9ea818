package dev.jyew.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Spelling;
import dev.jyew.expander.system.BuildFiles;
import dev.jyew.expander.system.FileTree;
import dev.jyew.expander.system.Processes;
import dev.jyew.project.Downloads;
import dev.jyew.project.ProjectSetup;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
        name = "new",
        description = "Creates a project from a template.",
        footer = {
            "",
            "Examples:",
            "  jyew new shop --package com.example.shop",
            "  jyew new shop --template spring-boot --build gradle",
            "  jyew new --list"
        })
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "0..1", description = "A new or empty directory.")
    private @Nullable Path directory;

    @Option(
            names = "--template",
            paramLabel = "NAME|DIR|GIT-URL",
            description = "The template to start from. Default: a counter.")
    private String template = "default";

    @Option(names = "--package", paramLabel = "NAME", description = "The Java package. Default: app.")
    private String javaPackage = Scaffold.PLACEHOLDER;

    @Option(names = "--build", paramLabel = "maven|gradle", description = "The build tool. Default: maven.")
    private String build = "maven";

    @Option(names = "--list", description = "List the templates.")
    private boolean list;

    @Override
    public void run() {
        Path templates = Home.directory().resolve("templates");
        List<String> names =
                Stream.of(requireNonNull(templates.toFile().list())).sorted().toList();
        if (list) {
            names.forEach(name -> System.out.printf("%-12s %s%n", name, description(templates.resolve(name))));
            return;
        }
        Path target = checkedTarget();
        if (names.contains(template)) {
            create(templates.resolve(template), target);
        } else if (template.matches("(https?|ssh|git|file)://.+|\\w[\\w.-]*@[\\w.-]+:.+")) {
            createFromGit(target);
        } else if (new File(template).isDirectory()) {
            create(Path.of(template), target);
        } else {
            throw new Failure(
                    "There is no template called `" + template + "`.",
                    Spelling.hint(
                            template,
                            names,
                            "Give a directory, a git URL, or one of: " + String.join(", ", names) + "."));
        }
    }

    private static String description(Path template) {
        return SourceText.read(template.resolve("pom.xml"), 1)
                .text()
                .replaceAll("(?s).*<description>(.*?)</description>.*", "$1");
    }

    private Path checkedTarget() {
        if (directory == null) {
            throw new ParameterException(spec.commandLine(), "Name the project's directory, as in `jyew new app`.");
        } else if (!build.matches("maven|gradle")) {
            throw new ParameterException(spec.commandLine(), "--build must be maven or gradle.");
        } else if (!SourceVersion.isName(javaPackage) || (javaPackage + ".").matches("(java|dev\\.jyew)\\..*")) {
            throw new Failure(
                    "`" + javaPackage + "` cannot be a Java package's name.",
                    "Use words with dots between, such as com.example.shop. A word cannot be a keyword or start with a digit.");
        }
        String[] present = directory.toFile().list();
        if (Files.exists(directory, LinkOption.NOFOLLOW_LINKS) && (present == null || present.length > 0)) {
            throw new Failure(
                    directory + (present == null ? " is a file." : " is not empty."),
                    "Name a new or an empty directory.");
        }
        return directory;
    }

    private void createFromGit(Path target) {
        Path git = Processes.find("git", List.of())
                .orElseThrow(() -> new Failure(
                        "A template from a URL needs git, which is not on the PATH.",
                        "Install git, or download the template and give its directory."));
        terminal().progress("Cloning " + template);
        try {
            Path clone = Files.createTempDirectory("jyew-template");
            try {
                Process process = Processes.start(new ProcessBuilder(
                                git.toString(), "clone", "--quiet", "--depth", "1", "--", template, clone.toString())
                        .redirectErrorStream(true));
                String output = new String(process.getInputStream().readAllBytes(), UTF_8);
                if (Processes.await(process) != 0) {
                    throw new Failure(
                            "git could not clone " + template + ":\n" + output.strip(),
                            "Check the URL, and that you may read it.");
                }
                create(clone, target);
            } finally {
                FileTree.delete(clone);
            }
        } catch (IOException error) {
            throw Failure.couldNot("clone " + template, error);
        }
    }

    private void create(Path source, Path target) {
        boolean hasMaven = Files.exists(source.resolve(BuildFiles.POM));
        boolean hasGradle = BuildFiles.hasGradleSettings(source)
                || BuildFiles.possibleIn(source).stream().skip(1).anyMatch(Files::exists);
        if (!hasMaven
                && !hasGradle
                && Stream.of("index.html", "Trunk.toml").map(source::resolve).noneMatch(Files::exists)) {
            throw new Failure(
                    template + " is not a project: it has no build file, index.html or Trunk.toml.",
                    "A template is a project like those that `jyew new` makes.");
        } else if (build.equals("gradle") && !hasGradle) {
            throw new Failure(template + " has no Gradle build.", "Leave out --build, or choose another template.");
        }
        boolean isGradle = build.equals("gradle") || (hasGradle && !hasMaven);
        Path project = target.toAbsolutePath().normalize();
        if (!isGradle) {
            // This gives an IDE the Javadoc too.
            projects(project, Downloads.NONE).installCarriedJars();
        }
        try {
            new Scaffold(source.toRealPath(), target, javaPackage, isGradle).write();
        } catch (IOException error) {
            throw Failure.couldNot("read " + source, error);
        }
        new ProjectSetup(project, Home.carriedJars()).initialize();
        String place = target.toString().matches("[\\w./\\\\:-]+") ? target.toString() : "\"" + target + "\"";
        terminal()
                .info("Made " + target + ". To run it:\n\n  cd " + place
                        + (Files.exists(target.resolve("package.json")) ? "\n  npm install" : "")
                        + "\n  jyew serve --open");
    }
}
