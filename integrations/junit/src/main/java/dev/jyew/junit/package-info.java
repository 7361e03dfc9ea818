/** Lets an IDE's run button work, although the IDE's compiler does not expand templates. Start at {@link dev.jyew.junit.ExpandingListener}. */
@NullMarked
package dev.jyew.junit;

import org.jspecify.annotations.NullMarked;
