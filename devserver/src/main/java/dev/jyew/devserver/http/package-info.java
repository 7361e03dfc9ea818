/** Answers browsers: the site's files, the development client and its socket. Start at {@link dev.jyew.devserver.http.WebServer}. */
@NullMarked
package dev.jyew.devserver.http;

import org.jspecify.annotations.NullMarked;
