package dev.jyew.compiler.link;

import dev.jyew.compiler.wasm.MethodLines;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A function that is generated or imported. */
public final class FunctionSymbol extends LazySymbol<FunctionSymbol.Definition> {
    /**
     * @param name the name for stack traces, in UTF-8
     * @param body the local variables and the instructions, unless the function is imported
     * @param localNames the function's entry in the name section's list of local variables; empty if it has none
     * @param lines the source lines of the body, if it comes from a Java method
     */
    public record Definition(
            byte[] name,
            TypeSymbol type,
            @Nullable Import imported,
            Code body,
            byte[] localNames,
            @Nullable MethodLines lines) {}

    @Nullable
    String exportName;

    public FunctionSymbol(Supplier<Definition> source) {
        super(source);
    }

    /** Sets the name under which a module exports this function, if it contains the function at all. */
    public void exportAs(@Nullable String name) {
        exportName = name;
    }
}
