package dev.jyew.compiler.hot;

import java.util.HashSet;
import java.util.Set;
import org.teavm.model.*;
import org.teavm.model.instructions.*;

/** Lists everything outside itself that a method's code needs from the module, each as a kind and a target. */
public final class Links extends AbstractInstructionVisitor {
    public record Link(String kind, Object target) {
        /** The class that is meant, or an empty string. */
        public String className() {
            return target instanceof MethodReference method
                    ? method.getClassName()
                    : target instanceof FieldReference field
                            ? field.getClassName()
                            : kind.matches("new|init") ? target.toString() : "";
        }
    }

    private final Set<Link> links = new HashSet<>();

    private Links() {}

    public static Set<Link> of(Program program) {
        Links visitor = new Links();
        for (BasicBlock block : program.getBasicBlocks()) {
            block.getTryCatchBlocks()
                    .forEach(handler -> visitor.add("catch", String.valueOf(handler.getExceptionType())));
            for (Instruction instruction : block) {
                instruction.acceptVisitor(visitor);
            }
        }
        return visitor.links;
    }

    private void add(String kind, Object target) {
        links.add(new Link(kind, target));
    }

    @Override
    public void visit(InvokeInstruction call) {
        add(
                call.getInstance() != null && call.getType() == InvocationType.VIRTUAL ? "virtual" : "call",
                call.getMethod());
    }

    @Override
    public void visit(ConstructInstruction construct) {
        add("new", construct.getType());
    }

    @Override
    public void visit(InitClassInstruction init) {
        add("init", init.getClassName());
    }

    @Override
    public void visit(GetFieldInstruction get) {
        add("field", get.getField());
    }

    @Override
    public void visit(PutFieldInstruction put) {
        add("field", put.getField());
    }

    @Override
    public void visit(StringConstantInstruction constant) {
        add("string", constant.getConstant());
    }

    @Override
    public void visit(ClassConstantInstruction constant) {
        add("class", constant.getConstant());
    }

    @Override
    public void visit(CastInstruction cast) {
        add("cast", cast.getTargetType());
    }

    @Override
    public void visit(IsInstanceInstruction test) {
        add("instanceof", test.getType());
    }

    @Override
    public void visit(ConstructArrayInstruction construct) {
        add("array", construct.getItemType());
    }

    @Override
    public void visit(ConstructMultiArrayInstruction construct) {
        add("array" + construct.getDimensions().size(), construct.getItemType());
    }

    @Override
    public void visit(CloneArrayInstruction clone) {
        add("clone", "");
    }

    @Override
    public void visit(MonitorEnterInstruction enter) {
        add("monitor", "");
    }

    @Override
    public void visit(InvokeDynamicInstruction call) {
        add("dynamic", call);
    }
}
