package dev.jyew.compiler.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.classlib.impl.lambda.LambdaMetafactorySubstitutor;
import org.teavm.dependency.BootstrapMethodSubstitutor;
import org.teavm.dependency.DynamicCallSite;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.vm.TeaVM;

/** Has TeaVM make a class for each lambda, and remembers which class it was in, since they go stale together. */
final class Lambdas implements BootstrapMethodSubstitutor {
    private static final String COMMON_PARAMETERS =
            "Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;";

    /** TeaVM's substitutor counts the lambdas that it has seen, so each version of a class gets a new one. */
    private record OfClass(LambdaMetafactorySubstitutor substitutor, List<String> names) {}

    private final Map<String, OfClass> byOwner = new HashMap<>();

    /** Takes the place of the substitutor that TeaVM's plugins have installed. */
    void install(TeaVM vm) {
        Map.of(
                        "metafactory",
                        "Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodType;",
                        "altMetafactory",
                        "[Ljava/lang/Object;")
                .forEach((name, parameters) -> vm.add(
                        new MethodReference(
                                "java.lang.invoke.LambdaMetafactory",
                                MethodDescriptor.parse(
                                        name + "(" + COMMON_PARAMETERS + parameters + ")Ljava/lang/invoke/CallSite;")),
                        this));
    }

    @Override
    public ValueEmitter substitute(DynamicCallSite call, ProgramEmitter code) {
        OfClass owner = byOwner.computeIfAbsent(
                call.getCaller().getClassName(),
                unused -> new OfClass(new LambdaMetafactorySubstitutor(), new ArrayList<>()));
        ValueEmitter instance = owner.substitutor.substitute(call, code);
        String name = ((ValueType.Object) instance.getType()).getClassName();
        owner.names.add(name);
        return instance;
    }

    /** Whether a name is that of a lambda's class, or begins with one. */
    static boolean isLambda(String name) {
        return name.contains("$lambda$_");
    }

    /** Forgets the lambdas in some classes, and returns the names of their classes. */
    Set<String> forget(Set<String> owners) {
        Set<String> forgotten = new HashSet<>();
        for (String owner : owners) {
            OfClass known = byOwner.remove(owner);
            forgotten.addAll(known == null ? List.of() : known.names);
        }
        return forgotten;
    }
}
