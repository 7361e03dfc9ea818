/**
 * Collections, formatting, calendars and locales. Several JDK classes share one helper, which is the place to start:
 *
 * <ul>
 *   <li>{@code BucketMap} for the hash maps, and {@code RangeMap} over a {@code RedBlackTree} for the sorted maps and sets.
 *   <li>{@code ImmutableList} and the {@code ReadOnly*} classes for {@code List.of} and the unmodifiable views.
 *   <li>{@code FormatSpecifier} for {@code String.format}, with {@code NumberConversion} and {@code TimeFields}.
 * </ul>
 *
 * <p>The compiler's {@code CarriedClasses} lists the collections and their nested classes by name, for hot reload. Update
 * it when one is added or renamed.
 */
package dev.jyew.classlib.java.util;
