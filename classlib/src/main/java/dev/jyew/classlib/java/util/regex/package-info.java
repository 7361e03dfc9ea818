/**
 * Regular expressions: {@code RegexParser} makes a tree of {@code Term}s, which write a {@code Program} that a
 * {@code Backtracker} runs.
 *
 * <p>The browser's own engine gives other results than Java's. It forgets a group's text in each round of a repetition,
 * lets a reference to an unmatched group succeed, and knows nothing of regions or {@code hitEnd}. So it only supplies
 * Unicode's tables.
 */
package dev.jyew.classlib.java.util.regex;
