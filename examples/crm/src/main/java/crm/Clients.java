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
    private boolean isSaved = true;

    List<Client> all() {
        return all;
    }

    boolean has(String email) {
        for (Client client : all) {
            if (email.equalsIgnoreCase(client.email())) {
                return true;
            }
        }
        return false;
    }

    /** False if the browser refused to store the last change. */
    boolean isSaved() {
        return isSaved;
    }

    Subscription followOtherTabs() {
        return Storage.local().watch(KEY, CODEC, stored -> {
            all = stored.orElse(List.of());
            changed();
        });
    }

    /** Returns whether the client was stored. */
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
            isSaved = true;
        } catch (StorageException refused) {
            isSaved = false;
        }
        changed();
        return isSaved;
    }
}
