package dev.jyew.expander.report;

import java.nio.file.Path;

/** A stretch of one line. Line and column start at 1; a column counts characters, and a tab is one. */
public record Span(Path file, int line, int column, int length, String lineText) {}
