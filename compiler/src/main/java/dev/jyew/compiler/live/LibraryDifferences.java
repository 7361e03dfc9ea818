package dev.jyew.compiler.live;

import dev.jyew.compiler.jdk.Difference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.instructions.InvokeInstruction;

/** Finds the methods of the app's libraries that lead to a known difference from the JVM, as those methods are compiled. */
final class LibraryDifferences {
    private final FrontEnd classes;
    private final Map<String, List<String>> callers = new HashMap<>();
    private final Map<String, String> titles = new HashMap<>();

    LibraryDifferences(FrontEnd classes) {
        this.classes = classes;
    }

    /** The title of the difference that each method leads to, by the name that {@link Difference#member} gives the method. */
    Map<String, String> titles() {
        return Map.copyOf(titles);
    }

    /** Notes what a method calls, if it is a library's. */
    void add(MethodReference method, Program program) {
        if (!isOfLibrary(method.getClassName())) {
            return;
        }
        String name = nameOf(method);
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof InvokeInstruction call) {
                    String callee = nameOf(call.getMethod());
                    Difference.warningAt(callee, List.of()).ifPresent(difference -> mark(name, difference.title()));
                    addCall(name, callee);
                }
            }
        }
        if (!method.getName().startsWith("<")) {
            // A call of a method may run any that overrides it.
            classes.getAncestors(method.getClassName())
                    .map(ClassReader::getName)
                    .filter(type -> !type.equals(method.getClassName()) && isOfLibrary(type))
                    .forEach(type -> addCall(nameOf(new MethodReference(type, method.getDescriptor())), name));
        }
    }

    private void addCall(String caller, String callee) {
        callers.computeIfAbsent(callee, unused -> new ArrayList<>()).add(caller);
        String title = titles.get(callee);
        if (title != null) {
            mark(caller, title);
        }
    }

    private void mark(String method, String title) {
        if (titles.putIfAbsent(method, title) == null) {
            callers.getOrDefault(method, List.of()).forEach(caller -> mark(caller, title));
        }
    }

    private boolean isOfLibrary(String className) {
        // The name of a nested class or a lambda begins with that of its top-level class.
        int end = className.indexOf('$');
        return !ParsedClasses.isPlatform(className)
                && !className.startsWith("dev.jyew.")
                && !classes.parsed.appFiles().containsKey(end < 0 ? className : className.substring(0, end));
    }

    /** All methods of a lambda's class have one name, so that making a lambda counts as calling it. */
    private static String nameOf(MethodReference method) {
        return Lambdas.isLambda(method.getClassName()) ? method.getClassName() : Difference.member(method);
    }
}
