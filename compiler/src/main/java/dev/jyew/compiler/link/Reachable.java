package dev.jyew.compiler.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The symbols that some roots lead to, which make up one module. A virtual call leads to the method of each class that is
 * instantiated. The search generates the definitions that are missing, so it also decides what is compiled.
 */
public final class Reachable {
    /** What a dispatcher does for the instances of one class. */
    record Case(int classNumber, ClassSymbol.Implementation implementation) {}

    /** The calls that are made on a class or an interface, and the instantiated classes that they may be made on. */
    private record Receivers(List<Dispatcher> calls, List<ClassSymbol> classes) {}

    final List<FunctionSymbol> importedFunctions = new ArrayList<>();
    final List<GlobalSymbol> importedGlobals = new ArrayList<>();
    final List<FunctionSymbol> functions = new ArrayList<>();
    final List<GlobalSymbol> globals = new ArrayList<>();
    final List<TypeSymbol> types = new ArrayList<>();
    final Map<Dispatcher, List<Case>> dispatchers = new LinkedHashMap<>();
    final Map<Lookup, List<Lookup.Entry>> lookups = new LinkedHashMap<>();
    final TextTable texts = new TextTable();

    /**
     * Identifies this search in {@link Symbol#reachedBy}. Using {@code this} would let a symbol that is never reached again keep
     * all these lists in memory.
     */
    private final Object search = new Object();

    private final Map<ClassSymbol, Receivers> receivers = new HashMap<>();
    private final Map<Lookup, List<Lookup.Entry>> entries = new HashMap<>();
    private final Deque<Symbol> pending = new ArrayDeque<>();

    private Reachable() {}

    /** {@code beforeGenerating} runs before each definition is generated. It may end the search by throwing. */
    public static Reachable from(Collection<? extends Symbol> roots, Runnable beforeGenerating) {
        Reachable reachable = new Reachable();
        roots.forEach(reachable::add);
        for (Symbol next; (next = reachable.pending.poll()) != null; ) {
            if (next instanceof LazySymbol<?> lazy && !lazy.isGenerated()) {
                beforeGenerating.run();
            }
            reachable.follow(next);
        }
        return reachable;
    }

    /** Whether a symbol was reached. This holds until the next search. */
    public boolean contains(Symbol symbol) {
        return symbol.reachedBy == search;
    }

    private void add(Symbol symbol) {
        if (symbol.reachedBy != search) {
            symbol.reachedBy = search;
            pending.add(symbol);
        }
    }

    private void add(Code code) {
        for (Symbol symbol : code.symbols()) {
            if (symbol.reachedBy != search) {
                add(symbol);
            }
        }
    }

    private void follow(Symbol symbol) {
        if (symbol instanceof FunctionSymbol function) {
            FunctionSymbol.Definition definition = function.definition();
            (definition.imported() == null ? functions : importedFunctions).add(function);
            add(definition.type());
            add(definition.body());
        } else if (symbol instanceof Text text) {
            text.index = texts.add(text.value);
        } else if (symbol instanceof TypeSymbol type) {
            types.add(type);
            add(type.definition().declaration());
        } else if (symbol instanceof GlobalSymbol global) {
            (global.definition().imported() == null ? globals : importedGlobals).add(global);
            add(global.definition().declaration());
            if (global.initializer != null) {
                add(global.initializer.function());
            }
        } else if (symbol instanceof ClassSymbol type) {
            for (ClassSymbol supertype : type.definition().supertypes) {
                Receivers known = receiversOf(supertype);
                known.classes.add(type);
                known.calls.forEach(call -> connect(call, type));
            }
        } else if (symbol instanceof Dispatcher call) {
            dispatchers.put(call, new ArrayList<>());
            add(call.type);
            Receivers known = receiversOf(call.owner);
            known.calls.add(call);
            known.classes.forEach(type -> connect(call, type));
        } else if (symbol instanceof Lookup lookup) {
            lookups.put(lookup, entriesOf(lookup));
            add(lookup.type);
            entriesOf(lookup).forEach(entry -> add(entry.function));
        } else if (symbol instanceof Lookup.Entry entry) {
            entriesOf(entry.lookup).add(entry);
            if (lookups.containsKey(entry.lookup)) {
                add(entry.function);
            }
        }
    }

    private List<Lookup.Entry> entriesOf(Lookup lookup) {
        return entries.computeIfAbsent(lookup, unused -> new ArrayList<>());
    }

    private Receivers receiversOf(ClassSymbol type) {
        return receivers.computeIfAbsent(type, unused -> new Receivers(new ArrayList<>(), new ArrayList<>()));
    }

    private void connect(Dispatcher call, ClassSymbol type) {
        type.definition().resolve(call).ifPresent(implementation -> {
            requireNonNull(dispatchers.get(call)).add(new Case(type.number, implementation));
            add(implementation.method());
            add(implementation.receiver());
        });
    }
}
