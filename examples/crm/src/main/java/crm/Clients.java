package crm;

import dev.jyew.*;
import dev.jyew.format.*;
import dev.jyew.services.*;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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
        return save(clients -> clients.add(client));
    }

    void remove(Client client) {
        save(clients -> clients.remove(client));
    }

    /** Changes the list as it is stored now, since another tab may have changed it too. */
    private boolean save(Consumer<List<Client>> change) {
        try {
            all = Storage.local().update(KEY, CODEC, stored -> {
                var clients = new ArrayList<>(stored.orElse(List.of()));
                change.accept(clients);
                return clients;
            });
            problem = "";
        } catch (StorageException refused) {
            problem = refused.getMessage();
        }
        changed();
        return problem.isEmpty();
    }
}
