/**
 * Rewrites a source file's {@code html} and {@code css} calls into ordinary Java, on the same lines, and remembers where
 * each piece came from. Start at {@link dev.jyew.expander.expand.ParsedFile}.
 *
 * <p>Calls such as {@code Codec.of}, {@code Remote.of} and {@code useForm} are <i>derived</i>: their code is generated
 * from a type. {@link dev.jyew.expander.expand.DerivedCall} picks the writer for each.
 */
@NullMarked
package dev.jyew.expander.expand;

import org.jspecify.annotations.NullMarked;
