package dev.jyew.compiler.link;

/** Where the page's script provides a function or a global. */
public record Import(String module, String name) {}
