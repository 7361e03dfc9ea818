/**
 * Trunk.toml. {@link dev.jyew.bundler.config.Keys} lists what it may hold, {@link dev.jyew.bundler.config.Settings} lays
 * variables and flags over it, and the {@code Config} records are what the rest of the program gets.
 */
@NullMarked
package dev.jyew.bundler.config;

import org.jspecify.annotations.NullMarked;
