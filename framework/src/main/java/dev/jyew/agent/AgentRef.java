package dev.jyew.agent;

import java.util.function.Consumer;

/** Says how to reach an {@link Agent}. Keep it in a static field. A test can put a fake in its place. */
@FunctionalInterface
public interface AgentRef<In, Out> {
    /** For a model: {@code bridge = own(SQUARES.connect(link()))}. In a view, call {@link Agents#useAgent}. */
    Bridge<In> connect(Consumer<? super Out> onMessage);
}
