package dev.jyew.expander.expand;

import com.sun.source.util.JavacTask;
import java.util.List;
import java.util.function.Supplier;

/** What javac knows of the types around a file, and the packages to look in for an import, which javac cannot list. */
public record Symbols(JavacTask task, Supplier<List<String>> packages) {}
