package dev.jyew.compiler.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A growing array of bytes, in WebAssembly's encodings. */
public final class Bytes {
    /** Three bytes of LEB128 hold any index that browsers accept, signed or not. */
    public static final int SLOT_SIZE = 3;

    private static final int LENGTH_SIZE = 4;

    private byte[] data;
    private int size;

    public Bytes(int capacity) {
        data = new byte[capacity];
    }

    public int size() {
        return size;
    }

    /** Leaves room for some bytes, and returns where it starts. */
    int skip(int count) {
        if (size + count > data.length) {
            data = Arrays.copyOf(data, Math.max(size + count, 2 * data.length));
        }
        size += count;
        return size - count;
    }

    public Bytes add(int value) {
        int at = skip(1);
        data[at] = (byte) value;
        return this;
    }

    Bytes add(byte[] bytes) {
        int at = skip(bytes.length);
        System.arraycopy(bytes, 0, data, at, bytes.length);
        return this;
    }

    Bytes add(Bytes other) {
        int at = skip(other.size);
        System.arraycopy(other.data, 0, data, at, other.size);
        return this;
    }

    /** Copies code, and fills its slots. */
    Bytes add(Code code) {
        int start = size;
        add(code.bytes());
        int[] slots = code.slots();
        Symbol[] symbols = code.symbols();
        byte[] target = data;
        for (int i = 0; i < slots.length; i++) {
            int index = symbols[i].index;
            int at = start + slots[i];
            target[at] = (byte) (index | 0x80);
            target[at + 1] = (byte) (index >> 7 | 0x80);
            target[at + 2] = (byte) (index >> 14);
        }
        return this;
    }

    public Bytes unsigned(int value) {
        int rest = value;
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            add(rest | 0x80);
        }
        return add(rest);
    }

    Bytes signed(int value) {
        int rest = value;
        for (; rest < -0x40 || rest >= 0x40; rest >>= 7) {
            add(rest | 0x80);
        }
        return add(rest & 0x7F);
    }

    Bytes sized(byte[] bytes) {
        return unsigned(bytes.length).add(bytes);
    }

    public Bytes name(String text) {
        return sized(text.getBytes(UTF_8));
    }

    /** Writes the length of what {@code content} adds, and then that. */
    void withLength(Runnable content) {
        int at = skip(LENGTH_SIZE);
        content.run();
        int length = size - at - LENGTH_SIZE;
        for (int i = 0; i < LENGTH_SIZE; i++) {
            data[at + i] = (byte) (((length >> (7 * i)) & 0x7F) | (i < LENGTH_SIZE - 1 ? 0x80 : 0));
        }
    }

    public byte[] toArray() {
        return Arrays.copyOf(data, size);
    }
}
