/** The {@code jyew} command: it parses, resolves settings, calls the other modules and prints. A file for each subcommand. */
@NullMarked
package dev.jyew.cli;

import org.jspecify.annotations.NullMarked;
