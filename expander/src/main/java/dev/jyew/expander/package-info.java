/** Java sources to class files: expands templates and derived calls, runs javac, and reports mistakes. It is handed source
 * roots and a class path, and knows nothing of TeaVM, poms or pages. Start at {@link dev.jyew.expander.javac.JavaBuild}. */
@NullMarked
package dev.jyew.expander;

import org.jspecify.annotations.NullMarked;
