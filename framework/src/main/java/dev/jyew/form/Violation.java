package dev.jyew.form;

/**
 * A constraint that a value breaks.
 *
 * @param path such as {@code title} or {@code lines[0].price}
 */
public record Violation(String path, String message) {}
