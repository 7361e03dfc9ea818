package dev.jyew.compiler.jdk;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.TextLocation;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.ArrayLengthInstruction;
import org.teavm.model.instructions.BoundCheckInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Makes an out-of-bounds array access in the app's own code report the index and the length. TeaVM's check gives no
 * message.
 */
public final class IndexChecks extends AbstractDependencyListener {
    private static final Pattern PLATFORM_PATH = Pattern.compile("(java|org/teavm|org/threeten|dev/jyew)/.*");
    private static final MethodReference CHECK = new MethodReference(
            ClasslibNames.OPERATORS.replace('/', '.'),
            "arrayIndex",
            ValueType.INTEGER,
            ValueType.INTEGER,
            ValueType.INTEGER);

    /**
     * Marks the checking method as reachable, since the calls to it are only inserted after TeaVM's dependency
     * analysis.
     */
    @Override
    public void started(DependencyAgent agent) {
        agent.linkMethod(CHECK).use();
    }

    /**
     * Replaces the bounds checks that TeaVM has just inserted. Accesses that it has proved safe have none, and stay
     * unchecked.
     */
    public static void replace(Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof BoundCheckInstruction check
                        && check.getArray() != null
                        && isOfApp(check.getLocation())) {
                    ArrayLengthInstruction length = new ArrayLengthInstruction();
                    length.setArray(check.getArray());
                    length.setReceiver(program.createVariable());
                    length.setLocation(check.getLocation());
                    InvokeInstruction call = new InvokeInstruction();
                    call.setType(InvocationType.SPECIAL);
                    call.setMethod(CHECK);
                    call.setArguments(check.getIndex(), length.getReceiver());
                    call.setReceiver(check.getReceiver());
                    call.setLocation(check.getLocation());
                    check.insertPrevious(length);
                    check.replace(call);
                }
            }
        }
    }

    /** Whether the code comes from the app. This goes by the source file's name, which survives inlining. */
    private static boolean isOfApp(@Nullable TextLocation location) {
        return location != null && location.getFileName() != null && isAppPath(location.getFileName());
    }

    /** Whether a source file's path or a class's internal name lies outside the JDK, TeaVM and jyew. */
    static boolean isAppPath(String path) {
        return !PLATFORM_PATH.matcher(path).matches();
    }
}
