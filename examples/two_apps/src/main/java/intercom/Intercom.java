package intercom;

import dev.jyew.agent.*;

/** Passes each message on to everyone who is connected. */
final class Intercom implements Agent<String, String> {
    static final AgentRef<String, String> SHARED = Agents.shared(Intercom::new);

    @Override
    public void receive(String message, Client<String> from) {
        from.broadcast(message);
    }
}
