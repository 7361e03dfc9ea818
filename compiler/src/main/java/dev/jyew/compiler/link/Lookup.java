package dev.jyew.compiler.link;

/**
 * A function from a key to the result of one of several functions, or to null. It is written anew for each module.
 * Where keys collide, the later entries take the next free numbers.
 */
public final class Lookup extends Symbol {
    /** One of a lookup's cases. A module has it if its code refers both to the case and to the lookup. */
    public static final class Entry extends Symbol {
        final Lookup lookup;
        final int key;
        final FunctionSymbol function;

        public Entry(Lookup lookup, int key, FunctionSymbol function) {
            this.lookup = lookup;
            this.key = key;
            this.function = function;
        }
    }

    final TypeSymbol type;

    public Lookup(TypeSymbol type) {
        this.type = type;
    }
}
