package dev.jyew.maven;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** The configuration of one execution of another plugin. */
record PluginSettings(MavenSession session, MavenProject project, Xpp3Dom configuration) {
    static PluginSettings of(MavenSession session, MavenProject project, String artifactId, String executionId) {
        Optional<Plugin> plugin = Optional.ofNullable(project.getPlugin("org.apache.maven.plugins:" + artifactId));
        Object configuration = plugin.map(found -> found.getExecutionsAsMap().get(executionId))
                .map(PluginExecution::getConfiguration)
                .or(() -> plugin.map(Plugin::getConfiguration))
                .orElseGet(() -> new Xpp3Dom("configuration"));
        return new PluginSettings(session, project, (Xpp3Dom) configuration);
    }

    /** A parameter, or else the first of the properties that is set, or else an empty string. */
    String text(String name, String... properties) {
        Stream<String> fallbacks = Stream.of(properties)
                .flatMap(key -> Stream.of(
                                session.getUserProperties(), session.getSystemProperties(), project.getProperties())
                        .map(source -> source.getProperty(key)));
        return Stream.concat(Stream.of(textOf(configuration, name)), fallbacks)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    List<Xpp3Dom> children(String name) {
        return childrenOf(configuration, name);
    }

    /** A list parameter, which may also be written with commas. */
    List<String> texts(String name) {
        return (children(name).isEmpty()
                        ? Stream.of(text(name).split(","))
                        : children(name).stream().map(Xpp3Dom::getValue))
                .filter(value -> value != null && !value.isBlank())
                .map(String::strip)
                .toList();
    }

    static List<Xpp3Dom> childrenOf(Xpp3Dom parent, String name) {
        Xpp3Dom list = parent.getChild(name);
        return list == null ? List.of() : List.of(list.getChildren());
    }

    static String textOf(Xpp3Dom parent, String name) {
        Xpp3Dom child = parent.getChild(name);
        return child == null ? "" : Objects.toString(child.getValue(), "").strip();
    }
}
