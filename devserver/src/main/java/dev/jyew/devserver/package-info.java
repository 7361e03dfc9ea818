/** Serves a site while it is being built again and again. {@link dev.jyew.devserver.DevServer} joins the packages below. */
@NullMarked
package dev.jyew.devserver;

import org.jspecify.annotations.NullMarked;
