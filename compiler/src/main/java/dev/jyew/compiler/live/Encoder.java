package dev.jyew.compiler.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.internals.Internals;
import dev.jyew.compiler.link.Bytes;
import dev.jyew.compiler.link.Code;
import dev.jyew.compiler.link.FunctionSymbol;
import dev.jyew.compiler.link.GlobalSymbol;
import dev.jyew.compiler.link.Import;
import dev.jyew.compiler.link.Opcodes;
import dev.jyew.compiler.link.Symbol;
import dev.jyew.compiler.link.TypeSymbol;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.WasmFunctionTypes;
import org.teavm.backend.wasm.debug.DebugLines;
import org.teavm.backend.wasm.model.*;
import org.teavm.backend.wasm.model.instruction.WasmGetGlobal;
import org.teavm.backend.wasm.model.instruction.WasmInstruction;
import org.teavm.backend.wasm.model.instruction.WasmInstructionBuilder;
import org.teavm.backend.wasm.model.instruction.WasmInstructionList;
import org.teavm.backend.wasm.model.instruction.WasmInstructionVisitor;
import org.teavm.backend.wasm.render.WasmCompositeTypeBinaryRenderer;

/** Turns TeaVM's model of a function, a global or a type into the definition of a symbol. */
final class Encoder {
    private static final byte[] NONE = {};

    final Entities entities = new Entities();
    final WasmFunctionTypes functionTypes = new WasmFunctionTypes(entities.module);
    private final Runnable finishPendingWork;

    /** {@code finishPendingWork} must complete and number all that the generator has begun. */
    Encoder(Runnable finishPendingWork) {
        this.finishPendingWork = finishPendingWork;
    }

    Symbol symbolOf(WasmEntity entity) {
        return requireNonNull(resolve(entities.bindingOf(entity)).symbol);
    }

    FunctionSymbol symbolOf(WasmFunction function) {
        return (FunctionSymbol) symbolOf((WasmEntity) function);
    }

    TypeSymbol symbolOf(WasmCompositeType type) {
        return (TypeSymbol) symbolOf((WasmEntity) type);
    }

    Entities.Binding resolve(int number) {
        return resolve(entities.withNumber(number));
    }

    /** An entity that has no symbol yet is one of the generator's helpers, which never change. */
    private Entities.Binding resolve(Entities.Binding binding) {
        if (binding.symbol == null && binding.read == null) {
            WasmEntity entity = requireNonNull(binding.get());
            if (entity instanceof WasmFunction function) {
                binding.symbol = new FunctionSymbol(() -> encode(function, List.of()));
            } else if (entity instanceof WasmCompositeType type) {
                binding.symbol = new TypeSymbol(() -> encode(type, 0));
            } else if (entity instanceof WasmGlobal global && readsGlobals(global.getInitialValue())) {
                WasmFunction getter = computeOnFirstUse(global);
                binding.read = out -> out.replaceOpcode(Opcodes.CALL).slot(getter);
            } else {
                binding.symbol = new GlobalSymbol(() -> encode((WasmGlobal) entity));
            }
        }
        return binding;
    }

    private static boolean readsGlobals(WasmInstructionList code) {
        for (WasmInstruction instruction : code) {
            if (instruction instanceof WasmGetGlobal) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns a getter that replaces a global whose initial value reads other globals. Those reads may become calls, as for
     * strings and classes, and an initial value cannot contain a call.
     */
    private WasmFunction computeOnFirstUse(WasmGlobal global) {
        WasmType.Reference type = (WasmType.Reference) global.getType();
        WasmGlobal cache = newVariable(type.asNullable());
        WasmFunction getter = new WasmFunction(functionTypes.of(type));
        getter.setName(global.getName());
        WasmInstructionBuilder body = getter.getBody().builder();
        body.getGlobal(cache).isNull();
        body.conditional()
                .getThenBlock()
                .builder()
                .transferFrom(global.getInitialValue())
                .setGlobal(cache);
        body.getGlobal(cache).cast(type);
        return getter;
    }

    /** Returns a global without a name, which starts as null. */
    WasmGlobal newVariable(WasmType.Reference type) {
        WasmGlobal global = new WasmGlobal("", type);
        global.getInitialValue().builder().nullConst(type);
        entities.module.globals.add(global);
        return global;
    }

    /** {@code needed} are further symbols that a module must have along with the function. */
    FunctionSymbol.Definition encode(WasmFunction function, Collection<? extends Symbol> needed) {
        finishPendingWork.run();
        byte[] name = shownName(function.getName());
        TypeSymbol type = symbolOf(function.getType());
        if (function.getImportName() != null) {
            Import imported = new Import(function.getImportModule(), function.getImportName());
            return new FunctionSymbol.Definition(name, type, imported, Code.EMPTY, NONE, null);
        }
        CodeWriter out = new CodeWriter(this);
        List<WasmLocal> all = function.getLocalVariables();
        List<WasmLocal> locals = all.subList(
                Math.min(all.size(), function.getType().getParameterTypes().size()), all.size());
        out.writeLEB(locals.size());
        locals.forEach(local -> out.add(1).writeType(local.getType(), entities.module));
        LineRecorder lines = function.getJavaMethod() == null ? null : new LineRecorder();
        render(function.getBody(), out, lines);
        out.add(Opcodes.END).needs(needed);
        return new FunctionSymbol.Definition(
                name,
                type,
                null,
                out.finish(),
                lines == null || name.length == 0 ? NONE : names(all, WasmLocal::getName),
                lines == null ? null : lines.finish(function.getJavaMethod(), out.getPosition()));
    }

    /** Encodes instructions that the linker puts into functions of its own. */
    Code encode(WasmInstructionList instructions) {
        finishPendingWork.run();
        CodeWriter out = new CodeWriter(this);
        render(instructions, out, null);
        return out.finish();
    }

    GlobalSymbol.Definition encode(WasmGlobal global) {
        finishPendingWork.run();
        CodeWriter out = new CodeWriter(this);
        out.writeType(global.getType(), entities.module);
        out.add(global.isImmutable() ? 0 : 1);
        Import imported =
                global.getImportName() == null ? null : new Import(global.getImportModule(), global.getImportName());
        if (imported == null) {
            render(global.getInitialValue(), out, null);
            out.add(Opcodes.END);
        }
        return new GlobalSymbol.Definition(shownName(global.getName()), out.finish(), imported, global.getExportName());
    }

    TypeSymbol.Definition encode(WasmCompositeType type, int brand) {
        // These compute their parts on first use, which may add more types.
        WasmCompositeType supertype = null;
        byte[] fieldNames = NONE;
        if (type instanceof WasmStructure struct) {
            supertype = struct.getSupertype();
            fieldNames = shownName(struct.getName()).length > 0 ? names(struct.getFields(), WasmField::getName) : NONE;
        } else if (type instanceof WasmArray array) {
            array.init();
        } else if (type instanceof WasmFunctionType function) {
            supertype = function.getSupertypes().stream().findFirst().orElse(null);
        }
        finishPendingWork.run();
        CodeWriter out = new CodeWriter(this);
        type.acceptVisitor(new WasmCompositeTypeBinaryRenderer(entities.module, out));
        return new TypeSymbol.Definition(
                shownName(type.getName()),
                out.finish(),
                supertype == null ? null : symbolOf(supertype),
                fieldNames,
                brand);
    }

    private void render(WasmInstructionList instructions, CodeWriter out, @Nullable DebugLines lines) {
        WasmInstructionVisitor renderer = Internals.newRenderer(out, entities.module, lines);
        instructions.forEach(instruction -> instruction.acceptVisitor(renderer));
    }

    /** The classes of lambdas and the generator's helpers get no names, which would be a fifth of a module. */
    private static byte[] shownName(@Nullable String name) {
        return name == null || Lambdas.isLambda(name) || name.contains("@") ? NONE : name.getBytes(UTF_8);
    }

    /** Encodes the names that some items have, each with the item's position. */
    private static <T> byte[] names(List<T> items, Function<T, @Nullable String> nameOf) {
        long count = items.stream().filter(item -> nameOf.apply(item) != null).count();
        Bytes out = new Bytes(64).unsigned((int) count);
        for (int i = 0; i < items.size(); i++) {
            String name = nameOf.apply(items.get(i));
            if (name != null) {
                out.unsigned(i).name(name);
            }
        }
        return count == 0 ? NONE : out.toArray();
    }
}
