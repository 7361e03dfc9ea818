package dev.jyew.compiler.link;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** A Java class. Code that creates an instance refers to it, which brings in the methods that virtual calls can reach. */
public final class ClassSymbol extends LazySymbol<ClassSymbol.Definition> {
    /** The method that a virtual call runs, and the type of that method's {@code this}. */
    public record Implementation(FunctionSymbol method, TypeSymbol receiver) {}

    /** A class's place in the hierarchy, and its methods. */
    public static final class Definition {
        /** The class itself, and all that it extends or implements. */
        public final List<ClassSymbol> supertypes;

        private final Function<Dispatcher, Optional<Implementation>> resolver;
        private final IdentityHashMap<Dispatcher, Optional<Implementation>> resolved = new IdentityHashMap<>(4);

        public Definition(List<ClassSymbol> supertypes, Function<Dispatcher, Optional<Implementation>> resolver) {
            this.supertypes = supertypes;
            this.resolver = resolver;
        }

        Optional<Implementation> resolve(Dispatcher call) {
            return resolved.computeIfAbsent(call, resolver);
        }
    }

    /** What dispatchers and type tests know the class by. It never changes. */
    public final int number;

    public ClassSymbol(int number, Supplier<Definition> source) {
        super(source);
        this.number = number;
    }
}
