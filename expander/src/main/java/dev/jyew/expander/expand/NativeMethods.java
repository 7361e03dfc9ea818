package dev.jyew.expander.expand;

import com.sun.source.tree.*;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import dev.jyew.expander.framework.FrameworkNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Gives each static {@code @JSBody} method of a file a body, through which a test can stand in for it. No line moves. */
final class NativeMethods extends TreeScanner<@Nullable Void, @Nullable Void> {
    private static final Pattern KEYWORD = Pattern.compile("(?s)/\\*.*?\\*/|//[^\\n]*|\\b(native)\\b");

    private record Edit(int start, int end, String java) {}

    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final String text;
    private final List<Edit> edits = new ArrayList<>();

    NativeMethods(CompilationUnitTree unit, SourcePositions positions, String text) {
        this.unit = unit;
        this.positions = positions;
        this.text = text;
        if (text.contains("JSBody")) {
            scan(unit, null);
        }
    }

    boolean exist() {
        return !edits.isEmpty();
    }

    @Override
    public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
        ModifiersTree modifiers = method.getModifiers();
        if (method.getBody() == null
                && modifiers.getFlags().containsAll(Set.of(Modifier.STATIC, Modifier.NATIVE))
                && modifiers.getAnnotations().stream()
                        .anyMatch(
                                each -> each.getAnnotationType().toString().matches("(org\\.teavm\\.jso\\.)?JSBody"))) {
            keywordIn(modifiers).ifPresent(keyword -> {
                edits.add(new Edit(keyword, keyword + "native".length(), ""));
                edits.add(new Edit(end(method) - 1, end(method), bodyOf(method)));
            });
        }
        return super.visitMethod(method, null);
    }

    /** The offset of the keyword {@code native}. It skips annotations and comments, which may contain the word too. */
    private Optional<Integer> keywordIn(ModifiersTree modifiers) {
        StringBuilder plain = new StringBuilder(text.substring(start(modifiers), end(modifiers)));
        for (AnnotationTree each : modifiers.getAnnotations()) {
            plain.replace(
                    start(each) - start(modifiers), end(each) - start(modifiers), " ".repeat(end(each) - start(each)));
        }
        return KEYWORD.matcher(plain)
                .results()
                .filter(found -> found.group(1) != null)
                .map(found -> start(modifiers) + found.start())
                .findFirst();
    }

    private static String bodyOf(MethodTree method) {
        String arguments =
                method.getParameters().stream().map(VariableTree::getName).collect(Collectors.joining(", "));
        return " { " + (method.getReturnType().toString().equals("void") ? "" : "return ") + "new "
                + FrameworkNames.NATIVE_CALL + "(\"" + method.getName() + "\", new java.lang.Object[] {" + arguments
                + "}).result(); }";
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    /** Copies a range of the file, with the edits that are in it. */
    void copy(ExpansionWriter output, int start, int end) {
        int copied = start;
        for (Edit edit : edits) {
            if (edit.start >= start && edit.end <= end) {
                output.copy(copied, edit.start);
                output.write(edit.java);
                copied = edit.end;
            }
        }
        output.copy(copied, end);
    }

    /** Leaves the methods as they are, for a module that does not have the framework. */
    void forget() {
        edits.clear();
    }
}
