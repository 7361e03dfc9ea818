package dev.jyew.compiler.live;

import dev.jyew.compiler.internals.Internals;
import dev.jyew.compiler.link.Symbol;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.model.WasmCollection;
import org.teavm.backend.wasm.model.WasmCompositeType;
import org.teavm.backend.wasm.model.WasmEntity;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.WasmGlobal;
import org.teavm.backend.wasm.model.WasmModule;

/**
 * Ties TeaVM's functions, globals and types to the linker's symbols. Each gets a number above any that real code has, so
 * {@link CodeWriter} can tell which one TeaVM's renderer means when it writes that number.
 */
final class Entities {
    static final int FIRST_NUMBER = 1 << 28;

    /** What an entity stands for. It does not keep the entity in memory. */
    static final class Binding extends WeakReference<WasmEntity> {
        private final int number;

        @Nullable
        Symbol symbol;

        /** For a global that the module does not have: writes the code that takes the place of reading it. */
        @Nullable
        Consumer<CodeWriter> read;

        private Binding(WasmEntity entity, int number, ReferenceQueue<WasmEntity> queue) {
            super(entity, queue);
            this.number = number;
        }
    }

    /** The generator adds to this module, and {@link #takeNew} empties it again. */
    final WasmModule module = new WasmModule();

    private final Map<Integer, Binding> bindings = new HashMap<>();
    private final ReferenceQueue<WasmEntity> unused = new ReferenceQueue<>();
    private int nextNumber = FIRST_NUMBER;

    /** Numbers what the generator has added to the module, and returns the functions among that. */
    List<WasmFunction> takeNew() {
        for (Object dead; (dead = unused.poll()) != null; ) {
            bindings.remove(((Binding) dead).number);
        }
        takeNew(module.globals);
        takeNew(module.types);
        return takeNew(module.functions);
    }

    private <T extends WasmEntity> List<T> takeNew(WasmCollection<T> collection) {
        if (collection.isEmpty()) {
            return List.of();
        }
        List<T> added = collection.stream().toList();
        collection.clear();
        added.forEach(entity -> Internals.setIndex(entity, collection, bindingOf(entity).number));
        return added;
    }

    Binding bindingOf(WasmEntity entity) {
        int number = Internals.indexOf(entity);
        if (number >= FIRST_NUMBER) {
            return withNumber(number);
        }
        Binding binding = new Binding(entity, nextNumber++, unused);
        bindings.put(binding.number, binding);
        if (entity instanceof WasmFunction function) {
            Internals.setIndex(function, module.functions, binding.number);
        } else if (entity instanceof WasmGlobal global) {
            Internals.setIndex(global, module.globals, binding.number);
        } else {
            Internals.setIndex((WasmCompositeType) entity, module.types, binding.number);
        }
        return binding;
    }

    Binding withNumber(int number) {
        return Objects.requireNonNull(bindings.get(number));
    }
}
