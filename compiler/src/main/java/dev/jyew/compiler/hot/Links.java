package dev.jyew.compiler.hot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.teavm.model.*;
import org.teavm.model.instructions.*;

/** Lists a method's links: the methods, fields, classes and strings that its code needs the module to contain. */
public final class Links extends AbstractInstructionVisitor {
    public enum Kind {
        CALL,
        VIRTUAL,
        NEW,
        INIT,
        FIELD,
        STRING,
        CLASS,
        CAST,
        INSTANCEOF,
        CATCH,
        ARRAY,
        CLONE,
        MONITOR,
        DYNAMIC
    }

    public record Link(Kind kind, Object target) {
        /** The class that this link refers to, or an empty string if there is none. */
        public String className() {
            return target instanceof MethodReference method
                    ? method.getClassName()
                    : target instanceof FieldReference field
                            ? field.getClassName()
                            : kind == Kind.NEW || kind == Kind.INIT ? target.toString() : "";
        }
    }

    private final Set<Link> links = new HashSet<>();

    private Links() {}

    public static Set<Link> of(Program program) {
        Links visitor = new Links();
        for (BasicBlock block : program.getBasicBlocks()) {
            block.getTryCatchBlocks()
                    .forEach(handler -> visitor.add(Kind.CATCH, String.valueOf(handler.getExceptionType())));
            for (Instruction instruction : block) {
                instruction.acceptVisitor(visitor);
            }
        }
        return visitor.links;
    }

    private void add(Kind kind, Object target) {
        links.add(new Link(kind, target));
    }

    @Override
    public void visit(InvokeInstruction call) {
        add(
                call.getInstance() != null && call.getType() == InvocationType.VIRTUAL ? Kind.VIRTUAL : Kind.CALL,
                call.getMethod());
    }

    @Override
    public void visit(ConstructInstruction construct) {
        add(Kind.NEW, construct.getType());
    }

    @Override
    public void visit(InitClassInstruction init) {
        add(Kind.INIT, init.getClassName());
    }

    @Override
    public void visit(GetFieldInstruction get) {
        add(Kind.FIELD, get.getField());
    }

    @Override
    public void visit(PutFieldInstruction put) {
        add(Kind.FIELD, put.getField());
    }

    @Override
    public void visit(StringConstantInstruction constant) {
        add(Kind.STRING, constant.getConstant());
    }

    @Override
    public void visit(ClassConstantInstruction constant) {
        add(Kind.CLASS, constant.getConstant());
    }

    @Override
    public void visit(CastInstruction cast) {
        add(Kind.CAST, cast.getTargetType());
    }

    @Override
    public void visit(IsInstanceInstruction test) {
        add(Kind.INSTANCEOF, test.getType());
    }

    @Override
    public void visit(ConstructArrayInstruction construct) {
        add(Kind.ARRAY, construct.getItemType());
    }

    @Override
    public void visit(ConstructMultiArrayInstruction construct) {
        add(
                Kind.ARRAY,
                List.of(construct.getItemType(), construct.getDimensions().size()));
    }

    @Override
    public void visit(CloneArrayInstruction clone) {
        add(Kind.CLONE, "");
    }

    @Override
    public void visit(MonitorEnterInstruction enter) {
        add(Kind.MONITOR, "");
    }

    @Override
    public void visit(InvokeDynamicInstruction call) {
        add(Kind.DYNAMIC, call);
    }
}
