package dev.jyew.services;

/** The browser has refused to store a value. */
public final class StorageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean full;

    StorageException(String key, boolean full) {
        super("Could not store `" + key + "`: "
                + (full ? "the storage is full." : "the browser allows no storage here."));
        this.full = full;
    }

    /** Whether the site has used up its quota. If not, the user's settings forbid storage. */
    public boolean isFull() {
        return full;
    }
}
