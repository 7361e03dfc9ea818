/**
 * Gives each page of an app an address. Each kind of address is a record of a sealed interface, marked with
 * {@link dev.jyew.router.At}. Put a {@link dev.jyew.router.Router} around the app, and lead from page to page with
 * a {@link dev.jyew.router.Link} or the {@link dev.jyew.router.Navigator}.
 */
@NullMarked
package dev.jyew.router;

import org.jspecify.annotations.NullMarked;
