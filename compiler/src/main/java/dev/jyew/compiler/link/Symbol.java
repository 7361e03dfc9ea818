package dev.jyew.compiler.link;

/** Something that code can refer to. It outlives the modules that it is linked into, so only one thread may link. */
public abstract class Symbol {
    /** Identifies the last search that reached this symbol. */
    Object reachedBy = this;

    /** Its number in the module that is being written. */
    int index;

    Symbol() {}
}
