package dev.jyew.expander;

import dev.jyew.expander.javac.CompilerSettings;
import java.nio.file.Path;
import java.util.List;

/**
 * What to compile: a module, with the sources of the modules that it depends on.
 *
 * @param ownRoots those of the source roots that are the module's own
 * @param classPath the jars and directories that the sources use
 * @param runtimePath those of them that the program runs with
 * @param inputs the other files and directories that it is made from, such as build files and resources
 * @param fingerprint changes when the build files do
 */
public record Project(
        List<Path> sourceRoots,
        List<Path> ownRoots,
        List<Path> classPath,
        List<Path> runtimePath,
        CompilerSettings compiler,
        List<Path> inputs,
        String fingerprint) {

    /** A single module, which needs no build file. */
    public Project(List<Path> sourceRoots, List<Path> classPath) {
        this(sourceRoots, classPath, CompilerSettings.DEFAULT);
    }

    public Project(List<Path> sourceRoots, List<Path> classPath, CompilerSettings compiler) {
        this(
                sourceRoots,
                sourceRoots,
                classPath,
                classPath,
                compiler,
                classPath.stream()
                        .filter(entry -> !entry.toString().endsWith(".jar"))
                        .toList(),
                "");
    }
}
