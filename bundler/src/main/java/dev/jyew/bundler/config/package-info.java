/**
 * Reads Trunk.toml. {@link dev.jyew.bundler.config.Keys} lists the valid keys, {@link dev.jyew.bundler.config.Settings}
 * holds their values with any overrides from environment variables and flags, and the rest of the program gets the
 * {@code Config} records.
 */
@NullMarked
package dev.jyew.bundler.config;

import org.jspecify.annotations.NullMarked;
