/**
 * Responses that are embedded in a server-rendered page, so that the browser does not request them again. Not for apps.
 */
@NullMarked
package dev.jyew.internal.data;

import org.jspecify.annotations.NullMarked;
