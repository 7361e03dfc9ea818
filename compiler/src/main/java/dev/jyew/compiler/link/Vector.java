package dev.jyew.compiler.link;

/** The entries of a section of a module, which are counted as they are added. */
final class Vector {
    private final Bytes entries;
    private int count;

    Vector(int expectedSize) {
        entries = new Bytes(expectedSize);
    }

    /** Returns where to write one more entry. */
    Bytes next() {
        count++;
        return entries;
    }

    /** Adds an entry of the name section, unless {@code name} is empty. */
    void addName(Symbol symbol, byte[] name) {
        if (name.length > 0) {
            next().unsigned(symbol.index).sized(name);
        }
    }

    /** As {@link #addName}, for a list of names that is encoded already. */
    void addNames(Symbol symbol, byte[] names) {
        if (names.length > 0) {
            next().unsigned(symbol.index).add(names);
        }
    }

    int size() {
        return entries.size();
    }

    /** Writes a section, or a part of the name section. */
    void writeTo(Bytes out, int id) {
        out.add(id).withLength(() -> out.unsigned(count).add(entries));
    }
}
