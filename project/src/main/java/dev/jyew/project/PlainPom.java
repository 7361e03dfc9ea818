package dev.jyew.project;

import dev.jyew.expander.build.ModuleDescription;
import dev.jyew.expander.javac.Processors;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Finds what in a pom only Maven itself can evaluate. A pom with nothing of that kind is plain: it only names
 * directories and dependencies. Whatever is doubtful counts as not plain.
 */
final class PlainPom {
    private static final String LATE_PHASES = "none|.*clean|.*test.*|.*package|verify|install|deploy|.*site.*";

    /** The plugins that, in their default phases, change neither the sources nor the class path. */
    private static final String UNRELATED_PLUGINS =
            "maven-(assembly|checkstyle|clean|deploy|enforcer|failsafe|gpg|install|jar|javadoc|pmd|shade|site|source|surefire)-plugin"
                    + "|(jacoco|jyew|spotbugs|spotless|teavm)-maven-plugin";

    private static final Set<String> UNRELATED_COMPILER_SETTINGS =
            Set.of("release", "source", "target", "showWarnings", "showDeprecation", "failOnWarning");

    private PlainPom() {}

    /** Names what is not plain in an effective model. {@code lineage} is the pom and its parents on the disk, as they are written. */
    static Stream<String> unsupportedIn(Model model, List<Model> lineage) {
        Stream.Builder<String> found = Stream.builder();
        if (lineage.stream().anyMatch(each -> !each.getProfiles().isEmpty())) {
            found.add("profiles");
        }
        if (!model.getBuild().getExtensions().isEmpty()) {
            found.add("extensions");
        }
        if (!model.getBuild().getResources().stream().allMatch(PlainPom::isWholeDirectory)) {
            found.add("filtered resources");
        }
        List<Plugin> managed = model.getBuild().getPluginManagement() == null
                ? List.of()
                : model.getBuild().getPluginManagement().getPlugins();
        if (setsCompilerProperty(model.getProperties())
                || Stream.concat(model.getBuild().getPlugins().stream(), managed.stream())
                        .anyMatch(PlainPom::configuresCompiler)) {
            found.add("the compiler's settings");
        }
        model.getBuild().getPlugins().stream()
                .filter(PlainPom::runsEarly)
                .map(Plugin::getArtifactId)
                .forEach(found);
        return found.build();
    }

    static Stream<String> unsupportedIn(List<ModuleDescription.Library> libraries) {
        Stream.Builder<String> found = Stream.builder();
        if (libraries.stream().anyMatch(library -> library.version().endsWith("SNAPSHOT"))) {
            found.add("snapshots");
        }
        if (Processors.anyIn(
                libraries.stream().map(library -> Path.of(library.file())).toList())) {
            found.add("annotation processors");
        }
        return found.build();
    }

    private static boolean isWholeDirectory(Resource resource) {
        return !resource.isFiltering()
                && resource.getIncludes().isEmpty()
                && resource.getExcludes().isEmpty()
                && resource.getTargetPath() == null;
    }

    private static boolean setsCompilerProperty(Properties properties) {
        return Stream.of("proc", "enablePreview").anyMatch(name -> properties.containsKey("maven.compiler." + name))
                || Stream.of("project.build.sourceEncoding", "encoding")
                        .anyMatch(name -> !properties.getProperty(name, "UTF-8").matches("(?i)UTF-?8"));
    }

    private static boolean configuresCompiler(Plugin plugin) {
        return plugin.getArtifactId().equals("maven-compiler-plugin")
                && Stream.concat(
                                Stream.ofNullable(plugin.getConfiguration()),
                                plugin.getExecutions().stream()
                                        .flatMap(each -> Stream.ofNullable(each.getConfiguration())))
                        .flatMap(configuration -> Stream.of(((Xpp3Dom) configuration).getChildren()))
                        .anyMatch(setting -> !UNRELATED_COMPILER_SETTINGS.contains(setting.getName()));
    }

    private static boolean runsEarly(Plugin plugin) {
        return !plugin.getArtifactId().matches(UNRELATED_PLUGINS)
                && plugin.getExecutions().stream()
                        .filter(execution -> !execution.getId().startsWith("default-"))
                        .map(PluginExecution::getPhase)
                        .anyMatch(phase -> phase == null || !phase.matches(LATE_PHASES));
    }
}
