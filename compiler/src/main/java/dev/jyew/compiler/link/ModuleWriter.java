package dev.jyew.compiler.link;

import static dev.jyew.compiler.link.Opcodes.*;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.wasm.LineTable;
import dev.jyew.compiler.wasm.MethodLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the symbols that are reachable, and writes their module. It visits each definition once and fills all sections side by
 * side, since in a large app the time goes into fetching definitions from memory.
 */
@SuppressWarnings("EnumOrdinal") // The order of the constants is that of the format.
public final class ModuleWriter {
    private static final byte[] HEADER = {0, 'a', 's', 'm', 1, 0, 0, 0};
    private static final int PAGE_SIZE = 1 << 16;
    private static final int MAX_PAGES = 1 << 15;
    private static final int DECLARATIVE_SEGMENT = 3;

    private enum Section {
        CUSTOM,
        TYPE,
        IMPORT,
        FUNCTION,
        TABLE,
        MEMORY,
        GLOBAL,
        EXPORT,
        START,
        ELEMENT,
        CODE,
        DATA,
        DATA_COUNT,
        TAG
    }

    /** What can be imported and exported. */
    private enum Kind {
        FUNCTION,
        TABLE,
        MEMORY,
        GLOBAL,
        TAG
    }

    private enum NamesOf {
        MODULE,
        FUNCTIONS,
        LOCALS,
        LABELS,
        TYPES,
        TABLES,
        MEMORIES,
        GLOBALS,
        ELEMENTS,
        DATA,
        FIELDS
    }

    /**
     * What every module has besides its symbols. All that this refers to must be among the roots.
     *
     * @param start the function that runs before the initializers of globals
     * @param exceptionType the type of the module's one tag, which is exported as {@code exceptionName}
     * @param classNumber the instructions that turn an object into the number of its class
     * @param heapSize the bytes of memory that must follow the strings
     */
    public record Support(
            FunctionSymbol start, TypeSymbol exceptionType, String exceptionName, Code classNumber, int heapSize) {}

    public record Written(byte[] bytes, LineTable lines) {}

    private final Reachable symbols;
    private final Support support;
    private final Vector types = new Vector(1 << 16);
    private final Vector imports = new Vector(1 << 12);
    private final Vector functionTypes = new Vector(1 << 16);
    private final Vector globals = new Vector(1 << 16);
    private final Vector exports = new Vector(1 << 10);
    private final Vector code;
    private final Vector functionNames;
    private final Vector localNames = new Vector(1 << 16);
    private final Vector typeNames = new Vector(1 << 16);
    private final Vector globalNames = new Vector(1 << 16);
    private final Vector fieldNames = new Vector(1 << 16);
    private final List<GlobalSymbol.Initializer> initializers = new ArrayList<>();

    /** A module must list the functions that its code takes references to. */
    private final BitSet referenced = new BitSet();

    private final @Nullable MethodLines[] lines;
    private final int[] addresses;
    private final int startIndex;

    private ModuleWriter(Reachable symbols, Support support, int expectedSize) {
        this.symbols = symbols;
        this.support = support;
        code = new Vector(expectedSize);
        functionNames = new Vector(expectedSize / 4);
        lines = new MethodLines[symbols.functions.size()];
        addresses = new int[lines.length];
        startIndex = number(List.of(
                symbols.importedFunctions, symbols.functions, symbols.dispatchers.keySet(), symbols.lookups.keySet()));
        number(List.of(symbols.importedGlobals, symbols.globals));
    }

    private static int number(List<Iterable<? extends Symbol>> parts) {
        int next = 0;
        for (Iterable<? extends Symbol> part : parts) {
            for (Symbol symbol : part) {
                symbol.index = next++;
            }
        }
        return next;
    }

    /** A good {@code expectedSize} saves copying. */
    public static Written write(Reachable symbols, Support support, int expectedSize) {
        ModuleWriter writer = new ModuleWriter(symbols, support, expectedSize);
        new TypeSection(symbols.types).writeTo(writer.types, writer.typeNames, writer.fieldNames);
        writer.addImports();
        writer.addGlobals();
        writer.addFunctions();
        writer.addSyntheticFunctions();
        return writer.join(expectedSize);
    }

    private void addImports() {
        // The limits: there is a maximum, the minimum is one page, and then the maximum.
        addImport(new Import("env", "memory"), Kind.MEMORY).add(1).unsigned(1).unsigned(MAX_PAGES);
        for (FunctionSymbol function : symbols.importedFunctions) {
            FunctionSymbol.Definition definition = function.definition();
            addImport(requireNonNull(definition.imported()), Kind.FUNCTION).unsigned(definition.type().index);
            functionNames.addName(function, definition.name());
        }
        for (GlobalSymbol global : symbols.importedGlobals) {
            addImport(requireNonNull(global.definition().imported()), Kind.GLOBAL)
                    .add(global.definition().declaration());
        }
    }

    private Bytes addImport(Import imported, Kind kind) {
        return imports.next().name(imported.module()).name(imported.name()).add(kind.ordinal());
    }

    private void addExport(@Nullable String name, Kind kind, int index) {
        if (name != null) {
            exports.next().name(name).add(kind.ordinal()).unsigned(index);
        }
    }

    private void addGlobals() {
        for (GlobalSymbol global : symbols.globals) {
            GlobalSymbol.Definition definition = global.definition();
            add(globals.next(), definition.declaration());
            globalNames.addName(global, definition.name());
            addExport(definition.exportName(), Kind.GLOBAL, global.index);
            if (global.initializer != null) {
                initializers.add(global.initializer);
            }
        }
    }

    private void addFunctions() {
        for (int i = 0; i < lines.length; i++) {
            FunctionSymbol function = symbols.functions.get(i);
            FunctionSymbol.Definition definition = function.definition();
            functionTypes.next().unsigned(definition.type().index);
            Bytes out = code.next().unsigned(definition.body().bytes().length);
            addresses[i] = out.size();
            lines[i] = definition.lines();
            add(out, definition.body());
            functionNames.addName(function, definition.name());
            localNames.addNames(function, definition.localNames());
            addExport(function.exportName, Kind.FUNCTION, function.index);
        }
    }

    private void add(Bytes out, Code piece) {
        out.add(piece);
        byte[] bytes = piece.bytes();
        int[] slots = piece.slots();
        for (int i = 0; i < slots.length; i++) {
            if (bytes[slots[i] - 1] == (byte) REF_FUNC && piece.symbols()[i] instanceof FunctionSymbol function) {
                referenced.set(function.index);
            }
        }
    }

    /** Adds the functions that depend on what else the module has: dispatchers, lookups and the start function. */
    private void addSyntheticFunctions() {
        symbols.dispatchers.forEach((dispatcher, cases) -> addFunction(
                dispatcher.type, out -> Switches.writeDispatcher(out, dispatcher, cases, support.classNumber)));
        symbols.lookups.forEach(
                (lookup, entries) -> addFunction(lookup.type, out -> Switches.writeLookup(out, entries)));
        initializers.sort(Comparator.comparingInt(GlobalSymbol.Initializer::order));
        addFunction(support.start.definition().type(), out -> {
            out.add(0).add(CALL).unsigned(support.start.index);
            initializers.forEach(initializer -> out.add(CALL).unsigned(initializer.function().index));
            out.add(END);
        });
    }

    private void addFunction(TypeSymbol type, Consumer<Bytes> body) {
        functionTypes.next().unsigned(type.index);
        Bytes out = code.next();
        out.withLength(() -> body.accept(out));
    }

    private Written join(int expectedSize) {
        Bytes out = new Bytes(expectedSize).add(HEADER);
        types.writeTo(out, Section.TYPE.ordinal());
        imports.writeTo(out, Section.IMPORT.ordinal());
        functionTypes.writeTo(out, Section.FUNCTION.ordinal());
        out.add(Section.TAG.ordinal()).withLength(() -> out.add(1).add(0).unsigned(support.exceptionType.index));
        globals.writeTo(out, Section.GLOBAL.ordinal());
        addExport(support.exceptionName, Kind.TAG, 0);
        exports.writeTo(out, Section.EXPORT.ordinal());
        out.add(Section.START.ordinal()).withLength(() -> out.unsigned(startIndex));
        out.add(Section.ELEMENT.ordinal()).withLength(() -> {
            out.add(1).add(DECLARATIVE_SEGMENT).add(Kind.FUNCTION.ordinal()).unsigned(referenced.cardinality());
            referenced.stream().forEach(out::unsigned);
        });
        code.writeTo(out, Section.CODE.ordinal());
        int codeStart = out.size() - code.size();
        Arrays.setAll(addresses, i -> codeStart + addresses[i]);
        writeMemory(out);
        out.add(Section.CUSTOM.ordinal()).withLength(() -> {
            out.name("name");
            functionNames.writeTo(out, NamesOf.FUNCTIONS.ordinal());
            localNames.writeTo(out, NamesOf.LOCALS.ordinal());
            typeNames.writeTo(out, NamesOf.TYPES.ordinal());
            globalNames.writeTo(out, NamesOf.GLOBALS.ordinal());
            fieldNames.writeTo(out, NamesOf.FIELDS.ordinal());
        });
        return new Written(out.toArray(), LineTable.of(lines, addresses));
    }

    /** Writes the strings, and the section from which the loader learns how much memory to provide. */
    private void writeMemory(Bytes out) {
        byte[] texts = symbols.texts.toBytes();
        out.add(Section.DATA.ordinal())
                .withLength(
                        () -> out.add(1).add(0).add(I32_CONST).add(0).add(END).sized(texts));
        int pages = (texts.length + support.heapSize) / PAGE_SIZE + 2;
        String needs = "{\"min\":" + pages + ",\"dataSize\":" + texts.length + "}";
        out.add(Section.CUSTOM.ordinal())
                .withLength(() -> out.name("teavm.memoryRequirements").add(needs.getBytes(UTF_8)));
    }
}
