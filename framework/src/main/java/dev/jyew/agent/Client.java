package dev.jyew.agent;

/** One connection, as its {@link Agent} sees it. Not for apps to implement. */
public interface Client<Out> {
    /** Sends a message to this client, unless it has gone. */
    void send(Out message);

    /** Sends a message to every client of the agent, this one included. */
    void broadcast(Out message);
}
