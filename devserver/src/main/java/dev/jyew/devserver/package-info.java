/**
 * The development server. Start at {@link dev.jyew.devserver.DevServer}, which joins the packages below.
 *
 * <p>A save goes from {@code watch} to {@code loop}, which builds and publishes to {@code live}. {@code http} serves
 * what is there, and {@code proxy} passes on the requests for an API, which {@code backend} may be running.
 */
@NullMarked
package dev.jyew.devserver;

import org.jspecify.annotations.NullMarked;
