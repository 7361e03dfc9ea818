package dev.jyew.agent;

/**
 * Answers messages from components. {@link Agents} says where it runs.
 *
 * <pre>{@code
 * class Squares implements Agent<Integer, Long> {
 *     public void receive(Integer n, Client<Long> from) {
 *         from.send((long) n * n);
 *     }
 * }
 * }</pre>
 */
public interface Agent<In, Out> {
    /** Handles one message. {@code from} is the connection that it came from. */
    void receive(In message, Client<Out> from);

    /** Called when a component has connected. */
    default void connected(Client<Out> client) {}

    /** Called when a component has disconnected. */
    default void disconnected(Client<Out> client) {}

    /** Called after the last client has gone. A worker is ended at once instead. */
    default void destroy() {}
}
