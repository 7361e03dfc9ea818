package dev.jyew.compiler.explain;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.jdk.Difference;
import dev.jyew.compiler.jso.JsBodies;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Finds the lines of an app that use something which differs in the browser. It reads a class again only if it has changed. */
public final class DifferenceWarnings {
    /**
     * How many of the string constants just before a call are taken as its possible arguments. Two cover a pattern and
     * its replacement.
     */
    private static final int ARGUMENT_TEXTS = 2;

    private static final Set<Integer> STORES = Set.of(Opcodes.ASTORE, Opcodes.PUTFIELD, Opcodes.PUTSTATIC);

    /**
     * A use of {@code member} at a line of {@code method}, with the known difference from the JVM that applies directly
     * to it, if any.
     */
    private record Use(String method, int line, String member, Optional<Difference> difference) {}

    /**
     * The result of scanning one class. {@code methods} maps each of its methods to the difference, if any, that a
     * caller should be warned of.
     */
    private record Scanned(
            byte[] classFile,
            FalseOverrides.Outline outline,
            Map<String, Optional<Difference>> methods,
            List<Use> uses) {}

    private final Map<String, Scanned> scanned = new HashMap<>();

    public List<Diagnostic> find(
            Map<String, byte[]> classes, Reach reach, Function<String, @Nullable SourceText> sourceOf) {
        scanned.keySet().retainAll(classes.keySet());
        Map<String, Diagnostic> warnings = new HashMap<>();
        classes.forEach((name, bytes) -> scanned.compute(
                name, (unused, old) -> old != null && Arrays.equals(old.classFile, bytes) ? old : scan(bytes)));
        Map<String, Optional<Difference>> resolved = new HashMap<>();
        List<Diagnostic> overrides = new ArrayList<>();
        scanned.forEach((name, known) -> {
            SourceText source = sourceOf.apply(name);
            if (source != null && scanned.containsKey(known.outline.parent())) {
                overrides.addAll(FalseOverrides.in(name, source, this::outlineOf));
            }
            for (Use use : known.uses) {
                Optional<Difference> difference = use.difference
                        .or(() -> resolved.computeIfAbsent(use.member, this::resolve))
                        .or(() -> Optional.ofNullable(reach.libraryMethods().get(use.member))
                                .map(Difference::titled));
                if (source != null
                        && difference.isPresent()
                        && reach.appMethods().contains(use.method)) {
                    Diagnostic warning = describe(use, difference.get(), source);
                    warnings.putIfAbsent(
                            source.file() + ":" + requireNonNull(warning.span()).line()
                                    + difference.get().title(),
                            warning);
                }
            }
        });
        return Diagnostic.sorted(
                Stream.concat(warnings.values().stream(), overrides.stream()).toList());
    }

    private FalseOverrides.@Nullable Outline outlineOf(String className) {
        Scanned type = scanned.get(className);
        return type == null ? null : type.outline;
    }

    /** Finds the difference that applies to calling a method of an app class, including one inherited from the JDK. */
    private Optional<Difference> resolve(String member) {
        String owner = member.substring(0, member.indexOf('#'));
        String method = member.substring(owner.length());
        Scanned type = scanned.get(owner);
        if (type != null) {
            return type.methods.containsKey(member)
                    ? type.methods.get(member)
                    : Difference.warningAt(type.outline.parent() + method, List.of())
                            .or(() -> resolve(type.outline.parent() + method));
        }
        // Library classes are not scanned, so guess from the name whether this one is an exception.
        boolean isThrowable = !owner.startsWith("java.") && (owner.endsWith("Exception") || owner.endsWith("Error"));
        return isThrowable ? Difference.warningAt("java.lang.Throwable" + method, List.of()) : Optional.empty();
    }

    private static Diagnostic describe(Use use, Difference difference, SourceText source) {
        String[] names = use.member.replaceFirst("^[^#]*[.$]", "").split("[#(]");
        boolean isOfClass = names[1].equals("new") || names[1].equals("catch");
        return Diagnostic.warning(
                "`" + names[0] + (isOfClass ? "" : "." + names[1]) + "` "
                        + (use.difference.isPresent() ? "" : "uses something that ")
                        + "may not do in the browser what it does on the JVM.\n" + difference.title() + ". "
                        + difference.reason(),
                source.spanNear(use.line, isOfClass ? names[0] : names[1]),
                difference.remedy().isEmpty() ? null : difference.remedy());
    }

    private static Scanned scan(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_FRAMES);
        List<Use> uses = new ArrayList<>();
        Map<String, Optional<Difference>> methods = new HashMap<>();
        for (MethodNode method : type.methods) {
            String name = Difference.member(type.name, method.name, method.desc);
            methods.put(
                    name,
                    Optional.of(method)
                            .filter(JsBodies::losesSyntax)
                            .map(unused -> Difference.titled("Scripts that call Java")));
            List<String> texts = new ArrayList<>();
            int line = 1;
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof LineNumberNode number) {
                    line = number.line;
                } else if (instruction instanceof LdcInsnNode constant && constant.cst instanceof String text) {
                    texts.add(text);
                }
                for (String member : membersAt(instruction, method.tryCatchBlocks)) {
                    List<String> arguments = texts.subList(Math.max(0, texts.size() - ARGUMENT_TEXTS), texts.size());
                    uses.add(new Use(name, line, member, Difference.warningAt(member, arguments)));
                }
                // A string constant that has been stored or passed to a call is not an argument of a later call.
                if (instruction instanceof MethodInsnNode || STORES.contains(instruction.getOpcode())) {
                    texts.clear();
                }
            }
        }
        return new Scanned(classFile, FalseOverrides.Outline.of(type), methods, uses);
    }

    private static List<String> membersAt(AbstractInsnNode instruction, List<TryCatchBlockNode> handlers) {
        if (instruction instanceof MethodInsnNode call) {
            return List.of(Difference.member(call.owner, call.name, call.desc));
        } else if (instruction instanceof FieldInsnNode field) {
            return List.of(Difference.member(field.owner, field.name, field.desc));
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            return Stream.of(call.bsmArgs)
                    .filter(Handle.class::isInstance)
                    .map(Handle.class::cast)
                    .map(target -> Difference.member(target.getOwner(), target.getName(), target.getDesc()))
                    .toList();
        }
        return instruction instanceof LineNumberNode number
                ? handlers.stream()
                        .filter(handler -> handler.type != null && handler.handler.equals(number.start))
                        .map(handler -> Difference.member(handler.type, "catch", ""))
                        .toList()
                : List.of();
    }
}
