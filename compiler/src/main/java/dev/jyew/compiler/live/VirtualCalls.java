package dev.jyew.compiler.live;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.link.ClassSymbol;
import dev.jyew.compiler.link.Dispatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.model.*;
import org.teavm.model.instructions.CloneArrayInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Makes each virtual call a direct call of a {@link Dispatcher}, and tells the linker which method each class has for it. TeaVM's
 * own tables will not do, since one new class can move their slots anywhere.
 */
final class VirtualCalls {
    /** Starts the name of a method that stands for a dispatcher. No Java name can have it. */
    private static final String PREFIX = "<virtual>";

    private static final MethodReference CLONE = new MethodReference(Object.class, "clone", Object.class);

    private final Generator generator;
    private final Map<String, ClassSymbol> classes = new HashMap<>();
    private final Map<MethodReference, WasmFunction> dispatchers = new HashMap<>();

    VirtualCalls(Generator generator) {
        this.generator = generator;
        // TeaVM gives every array the class number zero, and arrays have the methods of Object.
        symbolOf(Object.class.getName());
    }

    static MethodReference standInFor(MethodReference method) {
        return new MethodReference(method.getClassName(), PREFIX + method.getName(), method.getSignature());
    }

    static boolean isDispatcher(MethodReference method) {
        return method.getName().startsWith(PREFIX);
    }

    void replaceIn(Instruction instruction) {
        if (instruction instanceof InvokeInstruction call
                && call.getInstance() != null
                && call.getType() == InvocationType.VIRTUAL
                && generator.inlineIntrinsics.getIntrinsic(call.getMethod()) == null) {
            call.setType(InvocationType.SPECIAL);
            call.setMethod(standInFor(call.getMethod()));
        } else if (instruction instanceof CloneArrayInstruction clone) {
            InvokeInstruction call = new InvokeInstruction();
            call.setType(InvocationType.SPECIAL);
            call.setMethod(CLONE);
            call.setInstance(clone.getArray());
            call.setReceiver(clone.getReceiver());
            call.setLocation(clone.getLocation());
            clone.replace(call);
        }
    }

    WasmFunction dispatcher(MethodReference standIn) {
        WasmFunction function = dispatchers.get(standIn);
        if (function == null) {
            function = new WasmFunction(generator.methods.typeOf(standIn, false));
            generator.encoder.entities.bindingOf(function).symbol = new Dispatcher(
                    symbolOf(standIn.getClassName()),
                    new MethodDescriptor(standIn.getName().substring(PREFIX.length()), standIn.getSignature()),
                    generator.encoder.symbolOf(function.getType()),
                    standIn.parameterCount() + 1);
            dispatchers.put(standIn, function);
        }
        return function;
    }

    ClassSymbol symbolOf(String name) {
        return classes.computeIfAbsent(name, unused -> new ClassSymbol(classes.size(), () -> define(name)));
    }

    void forget(Set<String> names) {
        for (String name : names) {
            Optional.ofNullable(classes.get(name)).ifPresent(symbol -> symbol.redefine(() -> define(name)));
        }
    }

    private ClassSymbol.Definition define(String name) {
        Map<String, @Nullable ClassReader> lineage = lineage(name);
        lineage.forEach((supertype, type) -> {
            if (type == null) {
                throw new NotUnderstood("the class " + supertype + " is missing");
            }
        });
        return new ClassSymbol.Definition(
                lineage.keySet().stream().map(this::symbolOf).toList(),
                call -> resolve(name, (MethodDescriptor) call.method).map(this::implementation));
    }

    /** Returns a class, then its superclasses, then its interfaces. The value is null for one that is missing. */
    Map<String, @Nullable ClassReader> lineage(String name) {
        Map<String, @Nullable ClassReader> lineage = new LinkedHashMap<>();
        List<String> interfaces = new ArrayList<>();
        for (String next = name; next != null; ) {
            ClassReader type = generator.classes.get(next);
            lineage.put(next, type);
            interfaces.addAll(type == null ? List.of() : type.getInterfaces());
            next = type == null ? null : type.getParent();
        }
        for (int i = 0; i < interfaces.size(); i++) {
            ClassReader type = generator.classes.get(interfaces.get(i));
            if (lineage.put(interfaces.get(i), type) == null && type != null) {
                interfaces.addAll(type.getInterfaces());
            }
        }
        return lineage;
    }

    /** Finds the method of the nearest class, or else that of the most specific interface. */
    private Optional<MethodReader> resolve(String className, MethodDescriptor descriptor) {
        MethodReader found = null;
        for (ClassReader each : lineage(className).values()) {
            ClassReader type = requireNonNull(each);
            MethodReader method = type.getMethod(descriptor);
            if (method == null
                    || method.hasModifier(ElementModifier.STATIC)
                    || method.hasModifier(ElementModifier.ABSTRACT)
                    || method.getLevel() == AccessLevel.PRIVATE) {
                continue;
            }
            if (!type.hasModifier(ElementModifier.INTERFACE)) {
                return Optional.of(method);
            } else if (found == null
                    || generator.hierarchy().isSuperType(found.getOwnerName(), type.getName(), false)) {
                found = method;
            }
        }
        return Optional.ofNullable(found);
    }

    private ClassSymbol.Implementation implementation(MethodReader method) {
        return new ClassSymbol.Implementation(
                generator.encoder.symbolOf(generator.methods.forInstanceMethod(method.getReference())),
                generator.encoder.symbolOf(
                        generator.layouts.getClassInfo(method.getOwnerName()).getStructure()));
    }
}
