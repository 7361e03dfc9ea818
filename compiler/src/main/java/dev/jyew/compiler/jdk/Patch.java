package dev.jyew.compiler.jdk;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.teavm.model.AccessLevel;
import org.teavm.model.AnnotationReader;
import org.teavm.model.ClassHolder;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldHolder;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.util.ProgramUtils;

/** Merges a patch into one of TeaVM's classes. The {@code classlib} module's package comment has the rules. */
final class Patch {
    private static final String INITIALIZER = "<clinit>";

    private Patch() {}

    /** Renames a patch's lambdas, since javac may have given the same names to those of the patched class. */
    static void renameLambdas(ClassNode patch) {
        UnaryOperator<String> rename = name -> name.startsWith("lambda$") ? name + "$patch" : name;
        for (MethodNode method : patch.methods) {
            method.name = rename.apply(method.name);
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof InvokeDynamicInsnNode call) {
                    Arrays.asList(call.bsmArgs)
                            .replaceAll(argument -> argument instanceof Handle target
                                    ? new Handle(
                                            target.getTag(),
                                            target.getOwner(),
                                            rename.apply(target.getName()),
                                            target.getDesc(),
                                            target.isInterface())
                                    : argument);
                }
            }
        }
    }

    static void apply(ClassHolder patch, ClassHolder target) {
        patch.getInterfaces().stream()
                .filter(name -> !name.equals(target.getName()))
                .forEach(target.getInterfaces()::add);
        List<FieldHolder> fields = List.copyOf(patch.getFields());
        patch.removeAllFields();
        fields.stream()
                .filter(field -> target.getField(field.getName()) == null)
                .forEach(target::addField);

        List<MethodHolder> methods = new ArrayList<>(patch.getMethods());
        patch.removeAllMethods();
        // Preserve the originals that the patch calls first, because the loop below overwrites them.
        methods.removeIf(method -> keepOriginal(method, target));
        for (MethodHolder method : methods) {
            MethodHolder replaced = target.getMethod(method.getDescriptor());
            if (isOnlyDeclared(method)) {
                continue;
            } else if (replaced != null && method.getName().equals(INITIALIZER)) {
                runFirst(replaced, method, target);
            }
            if (replaced != null) {
                target.removeMethod(replaced);
            }
            target.addMethod(method);
        }
    }

    /** Whether the patch only declares the method so that its own code compiles. The target's version then stays. */
    private static boolean isOnlyDeclared(MethodHolder method) {
        return method.getName().equals("<init>")
                ? method.getLevel() == AccessLevel.PRIVATE
                : method.hasModifier(ElementModifier.NATIVE) || method.hasModifier(ElementModifier.ABSTRACT);
    }

    /** If {@code alias} is marked {@code @Original}, copies the target's method that it names to the alias's name, and returns true. */
    private static boolean keepOriginal(MethodHolder alias, ClassHolder target) {
        AnnotationReader mark = alias.getAnnotations().get(ClasslibNames.ORIGINAL);
        if (mark != null) {
            MethodDescriptor descriptor =
                    new MethodDescriptor(mark.getValue("value").getString(), alias.getSignature());
            MethodHolder original =
                    requireNonNull(target.getMethod(descriptor), () -> target.getName() + " has no " + descriptor);
            addCopy(original, alias.getName(), target);
        }
        return mark != null;
    }

    /** Makes the patch's static initializer start by calling the target's. */
    private static void runFirst(MethodHolder original, MethodHolder initializer, ClassHolder target) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(addCopy(original, "originalInitializer", target).getReference());
        initializer.getProgram().basicBlockAt(0).addFirst(call);
    }

    private static MethodHolder addCopy(MethodHolder original, String name, ClassHolder target) {
        MethodHolder copy = new MethodHolder(name, original.getSignature());
        copy.getModifiers().addAll(original.getModifiers());
        copy.setLevel(AccessLevel.PRIVATE);
        copy.setProgram(ProgramUtils.copy(original.getProgram()));
        target.addMethod(copy);
        return copy;
    }
}
