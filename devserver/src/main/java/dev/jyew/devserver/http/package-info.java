/**
 * Answers browsers: the site's files, the development client and its socket. Start at {@link
 * dev.jyew.devserver.http.WebServer}. The client's scripts are this package's resources, and start at {@code client.js}.
 */
@NullMarked
package dev.jyew.devserver.http;

import org.jspecify.annotations.NullMarked;
