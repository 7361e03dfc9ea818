package dev.jyew.expander;

import java.nio.file.Path;
import java.util.List;

/** What to compile: directories of sources, and the jars and directories that they use. */
public record Project(List<Path> sourceRoots, List<Path> classPath) {}
