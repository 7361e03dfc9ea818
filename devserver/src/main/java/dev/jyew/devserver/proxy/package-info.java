/** Passes requests and WebSockets to the backends of {@code [[proxy]]}, as unchanged as a proxy can. */
@NullMarked
package dev.jyew.devserver.proxy;

import org.jspecify.annotations.NullMarked;
