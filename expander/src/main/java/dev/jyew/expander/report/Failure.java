package dev.jyew.expander.report;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ends a piece of work because of the user's mistakes. It is never shown as a stack trace. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_CAUSES = 20;

    private final transient List<Diagnostic> diagnostics;

    public Failure(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::message).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public Failure(String message, @Nullable Span span, @Nullable String hint) {
        this(List.of(Diagnostic.error(message, span, hint)));
    }

    public Failure(String message, @Nullable String hint) {
        this(message, null, hint);
    }

    /** {@code action} completes "Could not ...". */
    public static Failure couldNot(String action, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? cause.getMessage() + " does not exist"
                : cause instanceof AccessDeniedException
                        ? "no permission for " + cause.getMessage()
                        : String.valueOf(cause.getMessage());
        Failure failure = new Failure("Could not " + action + ": " + reason + ".", null);
        failure.initCause(cause);
        return failure;
    }

    /** For an exception that no mistake of the user's should cause. A full heap is told apart. */
    public static Failure bug(Throwable cause) {
        if (isOutOfMemory(cause)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return new Failure(
                    "jyew ran out of memory. It may use about " + megabytes + " MB.",
                    "Give it more, by setting the variable JAVA_OPTS to -Xmx" + (megabytes / 512 + 1)
                            + "g, and start it again.");
        }
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        return new Failure(
                "The build stopped on a bug in jyew or TeaVM:\n" + trace,
                "Please report it, with the last change that you made.");
    }

    public static boolean isOutOfMemory(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .anyMatch(OutOfMemoryError.class::isInstance);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public String render(Path base) {
        return diagnostics.stream().map(each -> each.render(base)).collect(Collectors.joining("\n\n"));
    }
}
