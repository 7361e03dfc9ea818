/**
 * The inspector's side inside the module. It only runs when the open panel asks. Start at {@link
 * dev.jyew.internal.hot.inspect.Inspector}. Not for apps.
 */
@NullMarked
package dev.jyew.internal.hot.inspect;

import org.jspecify.annotations.NullMarked;
