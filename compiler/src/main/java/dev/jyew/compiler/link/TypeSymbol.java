package dev.jyew.compiler.link;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The type of a struct, an array or a function. */
public final class TypeSymbol extends LazySymbol<TypeSymbol.Definition> {
    /**
     * @param name the name for the debugger, in UTF-8; empty if it has none
     * @param fieldNames the type's entry in the name section's list of fields; empty if it has none
     * @param brand zero, or a number of its own if a cast must tell this type from others with the same fields
     */
    public record Definition(
            byte[] name, Code declaration, @Nullable TypeSymbol supertype, byte[] fieldNames, int brand) {}

    public TypeSymbol(Supplier<Definition> source) {
        super(source);
    }
}
