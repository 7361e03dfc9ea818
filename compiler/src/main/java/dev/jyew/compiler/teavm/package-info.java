/** Runs TeaVM on an app's classes, and keeps its caches between builds. Start at {@link dev.jyew.compiler.teavm.TeaVmBuild}. */
@NullMarked
package dev.jyew.compiler.teavm;

import org.jspecify.annotations.NullMarked;
