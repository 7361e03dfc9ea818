/**
 * Sequential streams. Start at {@code ObjectStream}: each stage is a {@code Source} that pulls elements from the stage
 * before. The streams of primitives are adapters around it, and share {@code BoxedStream}.
 */
package dev.jyew.classlib.java.util.stream;
