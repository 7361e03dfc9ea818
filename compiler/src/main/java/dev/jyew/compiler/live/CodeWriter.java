package dev.jyew.compiler.live;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.link.Bytes;
import dev.jyew.compiler.link.Code;
import dev.jyew.compiler.link.Opcodes;
import dev.jyew.compiler.link.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.backend.wasm.model.WasmEntity;
import org.teavm.backend.wasm.render.WasmBinaryWriter;

/** Takes what TeaVM's renderer writes, and leaves a slot in place of the number of each function, global and type. */
final class CodeWriter extends WasmBinaryWriter {
    private final Encoder encoder;
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<Symbol> needed = new ArrayList<>();
    private int[] slots = new int[16];

    /** An opcode that takes the place of the one which was written at a position. */
    private record Replacement(int position, int opcode) {}

    private final List<Replacement> replacements = new ArrayList<>();

    private int lastByte;

    CodeWriter(Encoder encoder) {
        this.encoder = encoder;
    }

    @Override
    public void writeByte(int value) {
        lastByte = value;
        super.writeByte(value);
    }

    @Override
    public void writeLEB(int value) {
        if (value >= Entities.FIRST_NUMBER) {
            refer(value);
        } else {
            super.writeLEB(value);
        }
    }

    /** A signed number is a type's, unless it is the operand of a constant. */
    @Override
    public void writeSignedLEB(int value) {
        if (value >= Entities.FIRST_NUMBER && lastByte != Opcodes.I32_CONST) {
            refer(value);
        } else {
            super.writeSignedLEB(value);
        }
    }

    private void refer(int number) {
        Entities.Binding binding = encoder.resolve(number);
        Consumer<CodeWriter> read = binding.read;
        if (read == null) {
            slot(requireNonNull(binding.symbol));
        } else if (lastByte == Opcodes.GLOBAL_GET) {
            read.accept(this);
        } else {
            throw new IllegalStateException("A constant is assigned to.");
        }
    }

    /** Turns the {@code global.get} that has just been written into another instruction. */
    CodeWriter replaceOpcode(int opcode) {
        replacements.add(new Replacement(getPosition() - 1, opcode));
        return this;
    }

    CodeWriter add(int value) {
        writeByte(value);
        return this;
    }

    CodeWriter slot(WasmEntity entity) {
        return slot(encoder.symbolOf(entity));
    }

    CodeWriter slot(Symbol symbol) {
        if (symbols.size() == slots.length) {
            slots = Arrays.copyOf(slots, 2 * slots.length);
        }
        slots[symbols.size()] = getPosition();
        symbols.add(symbol);
        for (int i = 0; i < Bytes.SLOT_SIZE; i++) {
            writeByte(0);
        }
        return this;
    }

    /** Notes symbols that a module must have along with this code. */
    void needs(Collection<? extends Symbol> more) {
        needed.addAll(more);
    }

    Code finish() {
        byte[] bytes = getData();
        replacements.forEach(replacement -> bytes[replacement.position] = (byte) replacement.opcode);
        int[] used = Arrays.copyOf(slots, symbols.size());
        symbols.addAll(needed);
        return new Code(bytes, used, symbols.toArray(new Symbol[0]));
    }
}
