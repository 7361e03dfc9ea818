/**
 * Passes requests and WebSockets to the backends of {@code [[proxy]]}, as unchanged as a proxy can.
 * Start at {@link dev.jyew.devserver.proxy.Proxies}.
 */
@NullMarked
package dev.jyew.devserver.proxy;

import org.jspecify.annotations.NullMarked;
