/**
 * A user's mistake as a value, and the text files that it points into. Only the edge of the program prints one. Start at
 * {@link dev.jyew.expander.report.Diagnostic}.
 */
@NullMarked
package dev.jyew.expander.report;

import org.jspecify.annotations.NullMarked;
