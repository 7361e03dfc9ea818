package dev.jyew.compiler.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads and adds the few parts of a module's binary that the loader and the debugger need. */
public final class WasmFile {
    private static final int HEADER = 8;
    private static final int CUSTOM_SECTION = 0;
    private static final int IMPORT_SECTION = 2;
    public static final int CODE_SECTION = 10;

    // The kinds of import, other than a function.
    private static final int TABLE = 1;
    private static final int MEMORY = 2;
    private static final int GLOBAL = 3;
    private static final int TAG = 4;

    // The value types that are followed by a heap type.
    private static final int REF_NULL = 0x63;
    private static final int REF = 0x64;

    private final ByteBuffer bytes;

    private WasmFile(byte[] wasm) {
        bytes = ByteBuffer.wrap(wasm).position(HEADER);
    }

    public record Import(String module, String name, boolean isGlobal) {}

    public static List<Import> imports(byte[] wasm) {
        return new WasmFile(wasm).imports();
    }

    private void seek(int section) {
        while (bytes.get() != section) {
            int size = readUnsigned();
            bytes.position(bytes.position() + size);
        }
    }

    public static List<Integer> functionSizes(byte[] wasm) {
        WasmFile file = new WasmFile(wasm);
        file.seek(CODE_SECTION);
        file.readUnsigned();
        List<Integer> sizes = new ArrayList<>();
        for (int count = file.readUnsigned(); count > 0; count--) {
            sizes.add(file.readUnsigned());
            file.bytes.position(file.bytes.position() + sizes.get(sizes.size() - 1));
        }
        return sizes;
    }

    /** The bytes of each section with its header, by the section's id. Custom sections all have 0. */
    public static Map<Integer, Integer> sectionSizes(byte[] wasm) {
        WasmFile file = new WasmFile(wasm);
        Map<Integer, Integer> sizes = new HashMap<>();
        while (file.bytes.hasRemaining()) {
            int start = file.bytes.position();
            int id = file.bytes.get();
            int size = file.readUnsigned();
            file.bytes.position(file.bytes.position() + size);
            sizes.merge(id, file.bytes.position() - start, Integer::sum);
        }
        return sizes;
    }

    private List<Import> imports() {
        seek(IMPORT_SECTION);
        readUnsigned();
        List<Import> names = new ArrayList<>();
        for (int count = readUnsigned(); count > 0; count--) {
            names.add(new Import(name(), name(), bytes.get(bytes.position()) == GLOBAL));
            skipDescription();
        }
        return names;
    }

    /** Skips the rest of an import, after its names. */
    private void skipDescription() {
        int kind = bytes.get();
        switch (kind) {
            case TABLE -> {
                skipValueType();
                skipLimits();
            }
            case MEMORY -> skipLimits();
            case GLOBAL -> {
                skipValueType();
                bytes.get(); // Whether it is mutable.
            }
            case TAG -> {
                bytes.get(); // Its attribute.
                readUnsigned(); // Its type.
            }
            default -> readUnsigned(); // A function's type.
        }
    }

    private void skipValueType() {
        int type = bytes.get();
        if (type == REF_NULL || type == REF) {
            readUnsigned();
        }
    }

    private void skipLimits() {
        boolean hasMaximum = (readUnsigned() & 1) != 0;
        readUnsigned();
        if (hasMaximum) {
            readUnsigned();
        }
    }

    /** Reads a number in LEB128. */
    private int readUnsigned() {
        int value = 0;
        for (int shift = 0; ; shift += 7) {
            int part = bytes.get();
            value |= (part & 0x7F) << shift;
            if (part >= 0) {
                return value;
            }
        }
    }

    private String name() {
        byte[] name = new byte[readUnsigned()];
        bytes.get(name);
        return new String(name, UTF_8);
    }

    /** The module with a custom section of text at its end. No address changes. */
    public static byte[] withSection(byte[] wasm, String name, String text) {
        ByteArrayOutputStream section = new ByteArrayOutputStream();
        writeSized(section, name.getBytes(UTF_8));
        section.writeBytes(text.getBytes(UTF_8));
        return withSection(wasm, section);
    }

    /** The module with a last section that tells the debugger where its source map is. */
    public static byte[] withSourceMap(byte[] wasm, String url) {
        ByteArrayOutputStream section = new ByteArrayOutputStream();
        writeSized(section, "sourceMappingURL".getBytes(UTF_8));
        writeSized(section, url.getBytes(UTF_8));
        return withSection(wasm, section);
    }

    private static byte[] withSection(byte[] wasm, ByteArrayOutputStream section) {
        ByteArrayOutputStream module = new ByteArrayOutputStream(wasm.length + section.size() + 6);
        module.writeBytes(wasm);
        module.write(CUSTOM_SECTION);
        writeSized(module, section.toByteArray());
        return module.toByteArray();
    }

    private static void writeSized(ByteArrayOutputStream out, byte[] content) {
        int size = content.length;
        for (; size > 0x7F; size >>>= 7) {
            out.write((size & 0x7F) | 0x80);
        }
        out.write(size);
        out.writeBytes(content);
    }
}
