/**
 * The site as it is being served now, and the state that open pages are sent.
 * Start at {@link dev.jyew.devserver.live.LiveSite}.
 */
@NullMarked
package dev.jyew.devserver.live;

import org.jspecify.annotations.NullMarked;
