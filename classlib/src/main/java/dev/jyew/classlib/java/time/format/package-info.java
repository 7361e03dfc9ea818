/**
 * Formatters for {@code java.time}. A {@code DateTimeFormatterBuilder} puts {@code FormatPart}s in a row; each prints from
 * a {@code Printing} and reads into a {@code Parsed}, whose fields a {@code Resolver} then combines.
 */
package dev.jyew.classlib.java.time.format;
