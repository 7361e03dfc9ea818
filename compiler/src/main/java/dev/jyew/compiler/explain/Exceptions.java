package dev.jyew.compiler.explain;

import dev.jyew.compiler.jdk.ClasslibNames;
import dev.jyew.compiler.wasm.LineTable;
import dev.jyew.expander.Templates;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the exceptions of one module into diagnostics. Any thread may use it. */
public final class Exceptions {
    private static final int MAX_FRAMES = 12;

    /** How TeaVM's text for a wrapped JavaScript error starts. */
    private static final Pattern JAVASCRIPT_ERROR = Pattern.compile(
            "[\\w.$]*WasmGCExceptionWrapper: (\\(JavaScript\\) )?|java\\.lang\\.RuntimeException: \\(JavaScript\\) ");

    /** What can throw a NullPointerException: a member access, an array access, or an operator that unboxes. */
    private static final Pattern DEREFERENCE = Pattern.compile("[.\\[+*/%<>=?!&|:-]");

    private static final Pattern DIVISION = Pattern.compile("[/%]");
    private static final Pattern ANYTHING = Pattern.compile("");

    private final LineTable lines;
    private final Map<String, SourceText> sources;

    /** Caches the Java in each line's holes: finding it takes a parse, and a timer may throw many times a second. */
    private final Map<Span, List<Span>> holesByLine = new ConcurrentHashMap<>();

    /** {@code sources} has the source of each of the app's classes, by the class's name. */
    public Exceptions(LineTable lines, Map<String, SourceText> sources) {
        this.lines = lines;
        this.sources = sources;
    }

    public Diagnostic explain(String exception, List<Integer> addresses) {
        List<LineTable.Frame> frames = framesAt(addresses);
        String message = JAVASCRIPT_ERROR.matcher(exception).replaceAll("JavaScript ")
                + frames.stream()
                        .limit(MAX_FRAMES)
                        .map(frame -> "\n  at " + frame)
                        .collect(Collectors.joining());
        for (int i = 0; i < frames.size(); i++) {
            LineTable.Frame frame = frames.get(i);
            SourceText source = sources.get(frame.className());
            if (source != null) {
                return at(source, frame.line(), message, i == 0 ? operationOf(exception) : callOf(frames.get(i - 1)));
            }
        }
        return Diagnostic.error(message, null, null);
    }

    /** Leaves out the exception's own constructors, and the internals of TeaVM and jyew. */
    private List<LineTable.Frame> framesAt(List<Integer> addresses) {
        return addresses.stream()
                .flatMap(address -> lines.at(address).stream())
                .dropWhile(frame -> frame.method().equals("<init>")
                        ? frame.className().matches(".*(Exception|Error|Throwable|ExceptionWrapper)")
                        : frame.className().equals(Throwable.class.getName()))
                .filter(frame -> !frame.className().startsWith("org.teavm.")
                        && !frame.className().startsWith(FrameworkNames.INTERNAL)
                        && !frame.className().startsWith(ClasslibNames.PREFIX.replace('/', '.'))
                        && !frame.className().contains("$lambda$"))
                .toList();
    }

    /** Matches the operators that can throw this exception. It is for when the innermost frame is the app's own. */
    private static Pattern operationOf(String exception) {
        return exception.contains("java.lang.NullPointerException")
                ? DEREFERENCE
                : exception.contains("java.lang.ArithmeticException") ? DIVISION : ANYTHING;
    }

    private static Pattern callOf(LineTable.Frame callee) {
        String name = callee.method().equals("<init>") ? callee.className().replaceAll(".*[.$]", "") : callee.method();
        return Pattern.compile("\\b" + Pattern.quote(name) + "\\b");
    }

    /**
     * A frame has no column. So on a line of a template, this highlights the holes whose Java matches {@code suspect}, or all
     * its holes if none does.
     */
    private Diagnostic at(SourceText source, int line, String message, Pattern suspect) {
        List<Span> java =
                holesByLine.computeIfAbsent(source.spanInLine(line), whole -> Templates.javaOnLine(source, line));
        List<Span> matching = java.stream()
                .filter(span -> suspect.matcher(textOf(span)).find())
                .toList();
        List<Span> suspects = matching.isEmpty() ? java : matching;
        if (suspects.isEmpty()) {
            return Diagnostic.error(message, source.spanInLine(line), null);
        }
        Span first = suspects.get(0);
        Span last = suspects.get(suspects.size() - 1);
        return Diagnostic.error(
                message,
                new Span(
                        source.file(),
                        line,
                        first.column(),
                        last.column() + last.length() - first.column(),
                        first.lineText()),
                suspects.size() == 1
                        ? null
                        : "It was thrown in one of these: "
                                + suspects.stream()
                                        .map(span -> "`" + textOf(span) + "`")
                                        .collect(Collectors.joining(", "))
                                + ". Put them on lines of their own to see which.");
    }

    private static String textOf(Span span) {
        return new String(span.lineText().codePoints().toArray(), span.column() - 1, span.length());
    }
}
