package dev.jyew.compiler.live;

import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.teavm.ClassPath;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Links the modules of one app, compiling only what each edit has changed. It is not for two threads at once. */
public final class LiveLinker implements AutoCloseable {
    /** The linker cannot make this module, and a whole build must. The message says why, in a few words. */
    public static final class Declined extends Exception {
        private static final long serialVersionUID = 1;

        Declined(String reason, Throwable cause) {
            super(reason, cause);
        }
    }

    private final ClassPath classPath;
    private final Options options;
    private @Nullable OpenProgram program;

    public LiveLinker(List<Path> libraries, Options options) {
        classPath = new ClassPath(libraries);
        this.options = options;
    }

    /**
     * Returns the module of {@code classes}. It compiles those in {@code stale} again even if they are unchanged. If {@code stop}
     * becomes true, this throws a {@link CancellationException}, and the next call goes on from there.
     */
    public LinkedProgram link(Map<String, byte[]> classes, String entryClass, Set<String> stale, BooleanSupplier stop)
            throws Declined {
        Map<String, byte[]> all = new HashMap<>(classes);
        all.put(LiveEntry.NAME, LiveEntry.calling(entryClass));
        return guarded(() -> {
            if (program == null || !program.update(all, stale)) {
                // The old one may take much memory.
                program = null;
                program = open(all);
            }
            return program.link(stopping(stop));
        });
    }

    /** Compiles code that the app does not use yet. It stops as {@link #link} does. */
    public void compileAhead(CommonCode code, BooleanSupplier stop) throws Declined {
        guarded(() -> {
            if (program == null) {
                program = open(LiveEntry.alone());
            }
            program.compileAhead(code, stopping(stop));
            return program;
        });
    }

    private OpenProgram open(Map<String, byte[]> appFiles) {
        FrontEnd classes = new FrontEnd(classPath, options, appFiles);
        classes.useArchive();
        return new OpenProgram(classes, options);
    }

    private static Runnable stopping(BooleanSupplier stop) {
        return () -> {
            if (stop.getAsBoolean()) {
                throw new CancellationException();
            }
        };
    }

    private <T> T guarded(Supplier<T> work) throws Declined {
        try {
            return work.get();
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (NotUnderstood problem) {
            throw new Declined(String.valueOf(problem.getMessage()), problem);
        } catch (RuntimeException | Error crash) {
            // TeaVM may have stopped halfway through anything.
            program = null;
            throw new Declined(
                    "the live linker failed with "
                            + crash.toString().lines().findFirst().orElse(""),
                    crash);
        }
    }

    @Override
    public void close() {
        classPath.close();
    }
}
