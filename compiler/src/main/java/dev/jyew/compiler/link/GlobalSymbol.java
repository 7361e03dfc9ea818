package dev.jyew.compiler.link;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A global variable. */
public final class GlobalSymbol extends LazySymbol<GlobalSymbol.Definition> {
    /**
     * @param name the name for the debugger, in UTF-8; empty if it has none
     * @param declaration the type and, unless the global is imported, its first value
     */
    public record Definition(
            byte[] name,
            Code declaration,
            @Nullable Import imported,
            @Nullable String exportName) {}

    /** A function that sets a global when the module starts. Those with a lower {@code order} run first. */
    public record Initializer(FunctionSymbol function, int order) {}

    @Nullable
    Initializer initializer;

    public GlobalSymbol(Supplier<Definition> source) {
        super(source);
    }

    public void initializeWith(Initializer function) {
        initializer = function;
    }
}
