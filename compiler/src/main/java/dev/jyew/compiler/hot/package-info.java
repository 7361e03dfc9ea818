/**
 * The compiler's part in carrying a page's state into a new module. Start at {@link dev.jyew.compiler.hot.CarriedClasses},
 * which lets reflection rebuild objects. {@link dev.jyew.compiler.hot.AppSchema} tells the page which fields an edit has changed.
 */
@NullMarked
package dev.jyew.compiler.hot;

import org.jspecify.annotations.NullMarked;
