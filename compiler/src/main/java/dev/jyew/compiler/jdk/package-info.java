/**
 * Makes TeaVM's Java behave as the JVM's. {@link dev.jyew.compiler.jdk.ClassLibrary} puts the {@code classlib} module in
 * place of parts of TeaVM's class library, {@link dev.jyew.compiler.jdk.ClassFiles} rewrites the bytecode that TeaVM
 * gets wrong, and {@link dev.jyew.compiler.jdk.Difference} lists what still differs.
 */
@NullMarked
package dev.jyew.compiler.jdk;

import org.jspecify.annotations.NullMarked;
