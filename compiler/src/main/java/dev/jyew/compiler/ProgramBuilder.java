package dev.jyew.compiler;

import dev.jyew.compiler.live.CommonCode;
import dev.jyew.compiler.live.LiveLinker;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Origin;
import dev.jyew.compiler.model.Target;
import dev.jyew.compiler.teavm.TeaVmBuild;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Turns an app's classes into a program: with the live linker where that can, and otherwise with a whole build. */
final class ProgramBuilder implements AutoCloseable {
    /**
     * Warm up with whole builds only for modules below this size: TeaVM cannot be interrupted while it writes, and would delay a
     * real save.
     */
    private static final int MAX_WARM_UP_BYTES = 1 << 20;

    final TeaVmBuild whole;
    private final @Nullable LiveLinker live;

    private int lastWholeSize;

    ProgramBuilder(List<Path> libraries, Options options) {
        whole = new TeaVmBuild(libraries, options);
        live = options.mode() == Mode.HOT && options.target() == Target.WASM
                ? new LiveLinker(libraries, options)
                : null;
    }

    /** Starts on the framework and the class library while the app's classes are still being compiled. */
    void preload(BooleanSupplier stop) {
        if (live == null) {
            whole.preload(stop);
        } else {
            compileAhead(CommonCode.EVERY_APP, stop);
        }
    }

    /** Has the live linker compile library code before the app uses it. Returns false if it was stopped. */
    boolean compileAhead(CommonCode code, BooleanSupplier stop) {
        try {
            if (live != null) {
                live.compileAhead(code, stop);
            }
        } catch (CancellationException stopped) {
            return false;
        } catch (LiveLinker.Declined ignored) {
            // If the app uses that code, its next link meets the same problem, and reports it.
        }
        return true;
    }

    LinkedProgram link(AppClasses app) {
        return link(app, Set.of(), () -> false);
    }

    /** Links the app as if {@code edited} had changed, and drops the result. */
    void warmUp(AppClasses app, Set<String> edited, BooleanSupplier stop) {
        if (lastWholeSize < MAX_WARM_UP_BYTES) {
            link(app, edited, stop);
        }
    }

    private LinkedProgram link(AppClasses app, Set<String> alsoStale, BooleanSupplier stop) {
        if (live == null) {
            return buildWhole(app, stop);
        }
        try {
            lastWholeSize = 0;
            return live.link(app.classes(), app.entry().className(), alsoStale, stop);
        } catch (LiveLinker.Declined declined) {
            return buildWhole(app, stop).withOrigin(Origin.fallback(String.valueOf(declined.getMessage())));
        }
    }

    private LinkedProgram buildWhole(AppClasses app, BooleanSupplier stop) {
        LinkedProgram program = whole.build(app.classes(), app.entry().className(), app.sources()::get, stop);
        lastWholeSize = program.bytes().length;
        return program;
    }

    @Override
    public void close() {
        whole.close();
        Optional.ofNullable(live).ifPresent(LiveLinker::close);
    }
}
