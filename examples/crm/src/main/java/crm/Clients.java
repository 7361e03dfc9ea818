package crm;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.services.*;
import java.util.ArrayList;
import java.util.List;

/** The clients, kept in the browser's storage. */
final class Clients extends Store {
    private static final String KEY = "crm.clients";
    private static final Codec<List<Client>> CODEC = Codec.of(Client.class).list();

    private List<Client> all = Storage.local().get(KEY, CODEC).orElse(List.of());
    private String problem = "";

    List<Client> all() {
        return all;
    }

    /** Why the last change could not be saved, or an empty string. */
    String problem() {
        return problem;
    }

    Subscription followOtherTabs() {
        return Storage.local().watch(KEY, CODEC, stored -> {
            all = stored.orElse(List.of());
            changed();
        });
    }

    boolean add(Client client) {
        var next = new ArrayList<>(all);
        next.add(client);
        return save(next);
    }

    void remove(Client client) {
        var next = new ArrayList<>(all);
        next.remove(client);
        save(next);
    }

    private boolean save(List<Client> next) {
        try {
            Storage.local().put(KEY, CODEC, next);
            all = next;
            problem = "";
        } catch (StorageException refused) {
            problem = refused.getMessage();
        }
        changed();
        return problem.isEmpty();
    }
}
