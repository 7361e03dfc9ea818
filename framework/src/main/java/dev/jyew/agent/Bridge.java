package dev.jyew.agent;

import dev.jyew.Subscription;

/** One connection to an {@link Agent}, as a component sees it. Cancelling disconnects. */
public interface Bridge<In> extends Subscription {
    /** The agent gets the message after the current task, and gets messages in the order in which they were sent. */
    void send(In message);
}
