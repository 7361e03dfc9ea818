package dev.jyew.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.expander.framework.FrameworkVersion;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The Maven repository inside a project, which has jyew's jars so that a clone builds where jyew is not installed. */
record ProjectRepository(Path root, CarriedJars carried) {
    static final String ID = "jyew";
    static final String PATH = ".jyew/repository";

    Path directory() {
        return root.resolve(PATH);
    }

    /** What the repository should have, by path. The Javadoc is left out, since an IDE makes it from the sources. */
    private Map<String, byte[]> content() throws IOException {
        Map<String, byte[]> content = new TreeMap<>();
        for (Map.Entry<String, Path> file : carried.files().entrySet()) {
            if (!file.getKey().endsWith("-javadoc.jar")) {
                byte[] bytes = Files.readAllBytes(file.getValue());
                content.put(file.getKey(), bytes);
                content.put(
                        file.getKey() + ".sha1",
                        HexFormat.of()
                                .formatHex(Digest.start("SHA-1").digest(bytes))
                                .getBytes(UTF_8));
            }
        }
        return content;
    }

    /** Whether it has this tool's jars, byte for byte. */
    boolean isCurrent() throws IOException {
        for (Map.Entry<String, byte[]> file : content().entrySet()) {
            Path own = directory().resolve(file.getKey());
            if (!Files.isRegularFile(own) || !Arrays.equals(Files.readAllBytes(own), file.getValue())) {
                return false;
            }
        }
        return true;
    }

    /** Writes this tool's jars, and says whether anything has changed. */
    boolean write() throws IOException {
        boolean hasChanged = false;
        for (Map.Entry<String, byte[]> file : content().entrySet()) {
            hasChanged |= CarriedJars.writeIfChanged(directory().resolve(file.getKey()), file.getValue());
        }
        // Many projects have Git ignore jars and convert line ends, which would break the checksums.
        hasChanged |= CarriedJars.writeIfChanged(directory().resolve(".gitignore"), "!*\n".getBytes(UTF_8));
        hasChanged |= CarriedJars.writeIfChanged(directory().resolve(".gitattributes"), "* -text\n".getBytes(UTF_8));
        return hasChanged;
    }

    /** Deletes jyew's jars of other versions, and returns those versions. */
    Set<String> removeOtherVersions() throws IOException {
        Set<String> versions = new TreeSet<>();
        Pattern own = Pattern.compile(
                CarriedJars.GROUP_PATH + "/(jyew-[a-z-]+)/([^/]+)/\\1-\\2(-sources)?\\.(jar|pom)(\\.sha1)?");
        for (Map.Entry<String, Path> file : FileTree.list(directory(), false).entrySet()) {
            Matcher name = own.matcher(file.getKey());
            if (name.matches() && !name.group(2).equals(FrameworkVersion.CARRIED)) {
                versions.add(name.group(2));
                Files.delete(file.getValue());
                // This fails harmlessly until the version's directory is empty.
                file.getValue().toFile().getParentFile().delete();
            }
        }
        return versions;
    }

    /**
     * Makes a pom name the repository for dependencies and for plugins, and returns a line for each addition. {@code base} is the
     * directory with .mvn, which is the only one that every module can refer to.
     */
    List<String> declareIn(Path pom, Path base) {
        String url = "file:///${maven.multiModuleProjectDirectory}/"
                + base.relativize(directory()).toString().replace('\\', '/');
        List<String> changes = new ArrayList<>();
        for (String entry : List.of("repository", "pluginRepository")) {
            PomFile file = new PomFile(pom);
            String list = entry.replaceAll("y$", "ies");
            if (file.select("project > " + list + " > * > id").stream()
                    .anyMatch(id -> id.text().equals(ID))) {
                continue;
            }
            List<String> lines = List.of(
                    "<" + entry + ">",
                    "\t<id>" + ID + "</id>",
                    "\t<url>" + url.replace("&", "&amp;") + "</url>",
                    "\t<snapshots><enabled>false</enabled></snapshots>",
                    "</" + entry + ">");
            List<Element> existing = file.select("project > " + list);
            int line = existing.isEmpty()
                    ? file.append(file.select("project").get(0), enclosed(list, lines))
                    : file.append(existing.get(0), lines);
            changes.add(root.relativize(pom) + ":" + line + ": added the " + entry + " " + PATH);
        }
        return changes;
    }

    private static List<String> enclosed(String tag, List<String> lines) {
        List<String> all = new ArrayList<>(List.of("", "<" + tag + ">"));
        lines.forEach(line -> all.add("\t" + line));
        all.add("</" + tag + ">");
        return all;
    }
}
