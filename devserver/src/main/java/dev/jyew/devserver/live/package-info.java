/** The site as it is being served now, and the state that open pages are sent. */
@NullMarked
package dev.jyew.devserver.live;

import org.jspecify.annotations.NullMarked;
