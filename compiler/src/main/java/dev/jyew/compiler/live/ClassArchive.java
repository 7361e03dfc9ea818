package dev.jyew.compiler.live;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.cache.ClassIO;
import org.teavm.cache.ProgramIO;
import org.teavm.cache.SymbolTable;
import org.teavm.model.ClassHolder;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.ReferenceCache;
import org.teavm.model.util.ModelUtils;

/**
 * Classes that TeaVM has already parsed and transformed, in its own compact form. jyew's jar has such an archive of the common
 * parts of the framework and the class library. Parsing those would take longer than compiling the few methods that an app uses.
 */
final class ClassArchive {
    static final String RESOURCE = "common-classes.bin";

    /** The names that the classes refer to by number. */
    private static final class Names implements SymbolTable {
        final List<String> all = new ArrayList<>();
        private final Map<String, Integer> numbers = new HashMap<>();

        @Override
        public String at(int index) {
            return all.get(index);
        }

        @Override
        public int lookup(String name) {
            return numbers.computeIfAbsent(name, unused -> {
                all.add(name);
                return all.size() - 1;
            });
        }
    }

    private final Names names = new Names();

    /** For each class: its declarations, and then the code of each method, which is empty if it has none. Each has its length first. */
    private final Map<String, byte[]> classes = new TreeMap<>();

    private final ClassIO declarations;
    private final ProgramIO programs;

    ClassArchive(ReferenceCache references) {
        declarations = new ClassIO(references, names, names, names);
        programs = new ProgramIO(references, names, names, names);
    }

    /** Adds the classes of jyew's own archive. */
    void readResource() {
        try (InputStream resource = requireNonNull(ClassArchive.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(resource.readAllBytes()));
            for (int count = in.readInt(); count > 0; count--) {
                names.all.add(in.readUTF());
            }
            for (int count = in.readInt(); count > 0; count--) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    void writeTo(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeInt(names.all.size());
        for (String name : names.all) {
            out.writeUTF(name);
        }
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> type : classes.entrySet()) {
            out.writeUTF(type.getKey());
            out.writeInt(type.getValue().length);
            out.write(type.getValue());
        }
        out.flush();
    }

    void add(ClassHolder type) {
        try {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            ByteArrayOutputStream part = new ByteArrayOutputStream();
            declarations.writeClass(part, ModelUtils.copyClass(type, false));
            move(part, all);
            for (MethodHolder method : type.getMethods()) {
                if (method.getProgram() != null) {
                    programs.write(method.getProgram(), part);
                }
                move(part, all);
            }
            classes.put(type.getName(), all.toByteArray());
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static void move(ByteArrayOutputStream part, OutputStream out) throws IOException {
        new DataOutputStream(out).writeInt(part.size());
        part.writeTo(out);
        part.reset();
    }

    void remove(String name) {
        classes.remove(name);
    }

    /** Returns a new copy of a class, or null. A method's code is decoded when it is first asked for, and given to {@code finish}. */
    @Nullable
    ClassHolder get(String name, BiConsumer<MethodHolder, Program> finish) {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            return null;
        }
        ByteBuffer parts = ByteBuffer.wrap(bytes);
        try {
            ClassHolder type = ModelUtils.copyClass(declarations.readClass(next(parts), name));
            for (MethodHolder method : type.getMethods()) {
                ByteArrayInputStream code = next(parts);
                if (code.available() > 0) {
                    method.setProgramSupplier(same -> {
                        Program program = decode(code);
                        finish.accept(method, program);
                        return program;
                    });
                }
            }
            return type;
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private Program decode(InputStream code) {
        try {
            return programs.read(code);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private static ByteArrayInputStream next(ByteBuffer parts) {
        byte[] part = new byte[parts.getInt()];
        parts.get(part);
        return new ByteArrayInputStream(part);
    }
}
