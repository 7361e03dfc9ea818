/** Serves a site while it is being built again and again. Start at {@link dev.jyew.devserver.DevServer}. */
@NullMarked
package dev.jyew.devserver;

import org.jspecify.annotations.NullMarked;
