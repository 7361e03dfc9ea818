package dev.jyew.compiler.link;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A symbol whose definition is generated when a module first needs it. */
public abstract class LazySymbol<D> extends Symbol {
    private @Nullable Supplier<D> source;
    private @Nullable D definition;

    LazySymbol(Supplier<D> source) {
        this.source = source;
    }

    /** Drops the definition. Code that refers to this symbol stays valid, and gets the next one. */
    public final void redefine(Supplier<D> next) {
        source = next;
        definition = null;
    }

    final boolean isGenerated() {
        return definition != null;
    }

    public final D definition() {
        if (definition == null) {
            definition = requireNonNull(source).get();
            // The source may hold the generator's form of the definition, which is many times larger.
            source = null;
        }
        return definition;
    }
}
