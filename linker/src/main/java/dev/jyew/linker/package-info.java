/**
 * Turns ES modules into a table of minified top-level statements, each with the names that it declares and uses. From that
 * table, the compiler's {@code ScriptTable} picks what an app needs, with no parser. Start at {@link dev.jyew.linker.Linker}.
 */
@NullMarked
package dev.jyew.linker;

import org.jspecify.annotations.NullMarked;
