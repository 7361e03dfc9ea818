package dev.jyew.expander.expand;

import com.sun.source.util.JavacTask;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Access to javac's symbols, with the names of the packages to search when suggesting an import, since javac cannot
 * list those. {@code classFiles} finds a compiled class by its binary name, for what javac does not read from one.
 */
public record Symbols(JavacTask task, Supplier<List<String>> packages, Function<String, Optional<byte[]>> classFiles) {}
