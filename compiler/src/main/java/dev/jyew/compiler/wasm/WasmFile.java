package dev.jyew.compiler.wasm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.TreeSet;

/** Reads and adds the few parts of a module's binary that the loader and the debugger need. */
public final class WasmFile {
    private static final int HEADER = 8;
    private static final int IMPORT_SECTION = 2;

    private final ByteBuffer bytes;

    private WasmFile(byte[] wasm) {
        bytes = ByteBuffer.wrap(wasm).position(HEADER);
    }

    /** What the module imports, each as {@code module.name}. */
    public static Set<String> imports(byte[] wasm) {
        return new WasmFile(wasm).imports();
    }

    private Set<String> imports() {
        while (bytes.get() != IMPORT_SECTION) {
            int size = number();
            bytes.position(bytes.position() + size);
        }
        number();
        Set<String> names = new TreeSet<>();
        for (int count = number(); count > 0; count--) {
            names.add(name() + "." + name());
            skipDescription();
        }
        return names;
    }

    private void skipDescription() {
        int kind = bytes.get();
        // A table or a global starts with a type, which is two parts if it is a reference to a given type.
        if ((kind == 1 || kind == 3) && (bytes.get() + 1) / 2 == 0x32) {
            number();
        }
        int flags = number();
        int more = kind == 1 || kind == 2 ? 1 + (flags & 1) : kind == 4 ? 1 : 0;
        for (int i = 0; i < more; i++) {
            number();
        }
    }

    private int number() {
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
        byte[] name = new byte[number()];
        bytes.get(name);
        return new String(name, UTF_8);
    }

    /** The module with a last section that tells the debugger where its source map is. No address changes. */
    public static byte[] withSourceMap(byte[] wasm, String url) {
        ByteArrayOutputStream section = new ByteArrayOutputStream();
        writeSized(section, "sourceMappingURL".getBytes(UTF_8));
        writeSized(section, url.getBytes(UTF_8));
        ByteArrayOutputStream module = new ByteArrayOutputStream(wasm.length + section.size() + 6);
        module.writeBytes(wasm);
        module.write(0);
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
