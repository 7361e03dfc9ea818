package dev.jyew.expander.build;

import dev.jyew.expander.build.ModuleDescription.Resources;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.FilePatterns;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Puts resources on the class path. A whole directory is used in place; files that are chosen by patterns or have a
 * target path are copied.
 */
final class ResourceCopy {
    private ResourceCopy() {}

    static List<Path> classPathOf(List<Resources> all, Path copy) {
        List<Path> classPath = new ArrayList<>();
        Map<String, Path> copied = new TreeMap<>();
        try {
            for (Resources resources : all) {
                FileSet files = resources.files();
                if (files.patterns().equals(FilePatterns.ALL)
                        && resources.targetPath().isEmpty()) {
                    classPath.add(files.path());
                } else {
                    String prefix = resources.targetPath().replace('\\', '/').replaceAll("^\\.?/+|/+$|^\\.$", "");
                    files.list()
                            .forEach((name, file) ->
                                    copied.putIfAbsent(prefix.isEmpty() ? name : prefix + "/" + name, file));
                    classPath.add(copy);
                }
            }
            if (classPath.contains(copy)) {
                // Maven allows a target path such as ../x, which is not on the class path and must not be written.
                copied.keySet().removeIf(name -> !copy.resolve(name).normalize().startsWith(copy));
                FileTree.mirror(copied, copy);
            }
        } catch (IOException error) {
            throw Failure.couldNot("copy the resources to " + copy, error);
        }
        return classPath.stream().distinct().toList();
    }
}
