package dev.jyew.expander.expand;

import com.sun.source.util.JavacTask;
import java.util.List;
import java.util.function.Supplier;

/**
 * Access to javac's symbols, with the names of the packages to search when suggesting an import, since javac cannot
 * list those.
 */
public record Symbols(JavacTask task, Supplier<List<String>> packages) {}
