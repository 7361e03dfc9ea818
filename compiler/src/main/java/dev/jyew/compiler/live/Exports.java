package dev.jyew.compiler.live;

import dev.jyew.compiler.internals.Internals;
import dev.jyew.compiler.link.FunctionSymbol;
import dev.jyew.compiler.link.GlobalSymbol;
import dev.jyew.compiler.link.Symbol;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.instruction.WasmInstruction;
import org.teavm.backend.wasm.model.instruction.WasmSetGlobal;
import org.teavm.interop.Export;
import org.teavm.model.*;

/** What a module offers to JavaScript, and the code that sets up its JavaScript classes and functions when it starts. */
final class Exports {
    private static final String EXPOSED = "org.teavm.jso.impl.JSClassObjectToExpose";
    private static final String EXPORTS_CLASSES = "org.teavm.jso.JSExportClasses";

    private final Generator generator;
    private final Map<String, List<Symbol>> byClass = new HashMap<>();
    private final List<Consumer<WasmFunction>> startParts = new ArrayList<>();
    private Internals.@Nullable JsoGenerator jso;
    private int initializers;

    /** The functions that every module exports. Compiling may add to them. */
    final Set<Symbol> roots = new LinkedHashSet<>();

    Exports(Generator generator) {
        this.generator = generator;
    }

    void use(Internals.JsoGenerator found) {
        jso = found;
    }

    private Internals.JsoGenerator jso() {
        return Objects.requireNonNull(jso, "TeaVM has no generator for JSO.");
    }

    void addRoot(FunctionSymbol function, String name) {
        function.exportAs(name);
        roots.add(function);
    }

    /** Returns what a module must export if it has any method of a class. */
    List<Symbol> of(String className) {
        List<Symbol> symbols = byClass.get(className);
        if (symbols == null) {
            symbols = new ArrayList<>();
            byClass.put(className, symbols);
            ClassReader type = generator.classes.get(className);
            if (type != null) {
                collect(type, symbols);
            }
        }
        return symbols;
    }

    private void collect(ClassReader type, List<Symbol> symbols) {
        for (MethodReader method : type.getMethods()) {
            if (method.hasModifier(ElementModifier.STATIC)
                    && method.getAnnotations().get(Export.class.getName()) != null) {
                symbols.add(generator.encoder.symbolOf(generator.methods.forStaticMethod(method.getReference())));
            }
        }
        if (type.getAnnotations().get(EXPOSED) != null) {
            symbols.add(generator.encoder.symbolOf(jso().defineClass(type.getName())));
        }
        if (type.getName().equals(ReferenceQueue.class.getName())) {
            generator
                    .methods
                    .forInstanceMethod(new MethodReference(ReferenceQueue.class, "supply", Reference.class, void.class))
                    .setExportName("teavm.reportGarbageCollectedValue");
        }
        if (type.getAnnotations().get(EXPORTS_CLASSES) != null) {
            throw new IllegalStateException(type.getName() + " exports other classes");
        }
    }

    void forget(Changes changes) {
        changes.stale().forEach(byClass::remove);
        // A class's subclasses in JavaScript refer to its definition, and only go stale when it is reshaped.
        jso().forgetClasses(changes.reshaped());
    }

    void addStartPart(Consumer<WasmFunction> part) {
        startParts.add(part);
    }

    /** Ties each new part of TeaVM's start function to the global that it sets, so that it is linked only with that. */
    void adoptStartParts() {
        // JSO registers one part that would write all of its own, so those are taken away first.
        List<Consumer<WasmFunction>> parts = jso().takeStartParts();
        parts.addAll(startParts);
        startParts.clear();
        for (Consumer<WasmFunction> part : parts) {
            WasmFunction function = generator.newFunction(
                    "jyew@initialize", generator.functionTypes().of(null));
            part.accept(function);
            for (WasmInstruction instruction : function.getBody()) {
                if (instruction instanceof WasmSetGlobal set) {
                    ((GlobalSymbol) generator.encoder.symbolOf(set.getGlobal()))
                            .initializeWith(
                                    new GlobalSymbol.Initializer(generator.encoder.symbolOf(function), initializers++));
                    break;
                }
            }
        }
    }
}
