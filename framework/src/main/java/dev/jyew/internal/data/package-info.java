/** Answers that travel with a server's page, so that the browser does not ask for them again. Not for apps. */
@NullMarked
package dev.jyew.internal.data;

import org.jspecify.annotations.NullMarked;
