/** Files, child processes and the running JDK, as every module of the tool uses them. */
@NullMarked
package dev.jyew.expander.system;

import org.jspecify.annotations.NullMarked;
