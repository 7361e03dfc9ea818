package dev.jyew.compiler.explain;

import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the calls of {@code Env.get} with a literal name that the settings lack. */
public final class EnvNames {
    private EnvNames() {}

    public static List<Diagnostic> unknownIn(Collection<JavaBuild.Unit> units, Set<String> known) {
        List<Diagnostic> errors = new ArrayList<>();
        for (JavaBuild.Unit unit : units) {
            if (unit.words().has("Env")) {
                for (byte[] classFile : unit.classes().values()) {
                    ClassNode type = new ClassNode();
                    new ClassReader(classFile).accept(type, ClassReader.SKIP_FRAMES);
                    type.methods.forEach(method -> check(method, unit.source(), known, errors));
                }
            }
        }
        return Diagnostic.sorted(errors);
    }

    private static void check(MethodNode method, SourceText source, Set<String> known, List<Diagnostic> errors) {
        int line = 1;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction instanceof LdcInsnNode literal
                    && literal.cst instanceof String name
                    && !known.contains(name)
                    && isGet(instruction.getNext())) {
                errors.add(Diagnostic.error(
                        "There is no `" + name + "` under [jyew.env] in Trunk.toml.",
                        source.spanInLine(line, name),
                        Spelling.hint(name, known, "Add a line `" + name + " = \"...\"` there.")));
            }
        }
    }

    private static boolean isGet(@Nullable AbstractInsnNode next) {
        // Labels and line numbers have no opcode.
        return (next != null && next.getOpcode() < 0)
                ? isGet(next.getNext())
                : next instanceof MethodInsnNode call
                        && call.owner.equals(FrameworkNames.GET_ENV.owner())
                        && call.name.equals(FrameworkNames.GET_ENV.name());
    }
}
