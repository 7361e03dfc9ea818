package dev.jyew.compiler.live;

import dev.jyew.compiler.internals.Internals;
import dev.jyew.compiler.jdk.ClasslibNames;
import dev.jyew.compiler.jdk.Difference;
import dev.jyew.compiler.link.FunctionSymbol;
import dev.jyew.compiler.link.Reachable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.generate.methods.WasmGCMethodGenerator;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.WasmFunctionType;
import org.teavm.backend.wasm.model.WasmType;
import org.teavm.diagnostics.Problem;
import org.teavm.interop.Async;
import org.teavm.interop.Export;
import org.teavm.interop.Import;
import org.teavm.model.*;
import org.teavm.model.analysis.ClassInitializerInfo;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.lowlevel.Characteristics;
import org.teavm.model.lowlevel.LowLevelNullCheckFilter;
import org.teavm.model.transformation.ClassInitializerInsertionTransformer;
import org.teavm.model.transformation.NullCheckInsertion;

/** Keeps a symbol for each Java method that code calls, and has TeaVM compile the method when the linker needs it. */
final class Methods extends WasmGCMethodGenerator {
    private static final MethodReference FOR_NAME =
            new MethodReference(Class.class, "forName", String.class, Class.class);

    private record Key(MethodDescriptor descriptor, boolean isStatic) {}

    /** What other code calls. It has no body: {@link #compile} makes a function that has one, and keeps only its bytes. */
    private final class Declaration extends WasmFunction {
        final MethodReference method;
        final boolean isStatic;
        final FunctionSymbol symbol = new FunctionSymbol(() -> compile(this));

        /** Why the method cannot be compiled. TeaVM says so only once. */
        @Nullable
        String problem;

        private @Nullable String memberName;

        Declaration(MethodReference method, boolean isStatic) {
            super(typeOf(method, isStatic));
            this.method = method;
            this.isStatic = isStatic;
            generator.encoder.entities.bindingOf(this).symbol = symbol;
        }

        /** The generator calls this for the methods that its runtime in JavaScript needs. */
        @Override
        public void setExportName(String name) {
            super.setExportName(name);
            generator.exports.addRoot(symbol, name);
        }

        String memberName() {
            if (memberName == null) {
                memberName = Difference.member(method);
            }
            return memberName;
        }
    }

    private final Generator generator;
    private final Map<String, Map<Key, Declaration>> byClass = new HashMap<>();
    private NullCheckInsertion nullChecks;

    /** The classes of the app and of its libraries whose methods have ever been called. */
    final List<String> classesOutsideThePlatform = new ArrayList<>();

    final LibraryDifferences libraryDifferences;

    Methods(Generator generator) {
        super(
                generator.module(),
                generator.hierarchy(),
                generator.classes,
                generator.resources(),
                generator.classLoader(),
                generator.virtualTables(),
                ClassInitializerInfo.EMPTY,
                generator.functionTypes(),
                generator.names(),
                generator.diagnostics(),
                generator.bodyIntrinsics,
                method -> VirtualCalls.isDispatcher(method) ? null : generator.inlineIntrinsics.getIntrinsic(method),
                generator.dependency(),
                true,
                generator.entryPoint(),
                contributor -> generator.initializerRegistry().register(contributor::contributeToInitializer));
        this.generator = generator;
        libraryDifferences = new LibraryDifferences(generator.classes);
        nullChecks = newNullChecks(generator.classes);
        setFriendlyToDebugger(true);
    }

    private static NullCheckInsertion newNullChecks(ClassReaderSource classes) {
        return new NullCheckInsertion(new LowLevelNullCheckFilter(new Characteristics(classes)));
    }

    @Override
    public WasmFunction forStaticMethod(MethodReference method) {
        return declare(
                method.equals(FOR_NAME)
                        ? new MethodReference(ClasslibNames.LIVE_RUNTIME, method.getDescriptor())
                        : method,
                true);
    }

    @Override
    public WasmFunction forInstanceMethod(MethodReference method) {
        return VirtualCalls.isDispatcher(method) ? generator.virtualCalls.dispatcher(method) : declare(method, false);
    }

    private Declaration declare(MethodReference method, boolean isStatic) {
        Map<Key, Declaration> known = byClass.computeIfAbsent(method.getClassName(), name -> {
            if (!ParsedClasses.isPlatform(name) && !Lambdas.isLambda(name)) {
                classesOutsideThePlatform.add(name);
            }
            return new HashMap<>();
        });
        Key key = new Key(method.getDescriptor(), isStatic);
        Declaration declaration = known.get(key);
        if (declaration == null) {
            declaration = new Declaration(method, isStatic);
            known.put(key, declaration);
        }
        return declaration;
    }

    WasmFunctionType typeOf(MethodReference method, boolean isStatic) {
        Stream<ValueType> receiver = isStatic ? Stream.empty() : Stream.of(ValueType.object(method.getClassName()));
        WasmType[] parameters = Stream.concat(receiver, Stream.of(method.getParameterTypes()))
                .map(generator.typeMapper()::mapType)
                .toArray(WasmType[]::new);
        return generator.functionTypes().of(generator.typeMapper().mapType(method.getReturnType()), parameters);
    }

    void forget(Set<String> classes) {
        nullChecks = newNullChecks(generator.classes);
        for (String name : classes) {
            for (Declaration declaration : byClass.getOrDefault(name, Map.of()).values()) {
                declaration.problem = null;
                declaration.symbol.redefine(() -> compile(declaration));
            }
        }
    }

    /** Reports the methods of a class that a module has, named as {@link Difference#member} names them. */
    void forEachReached(String className, Reachable module, Consumer<String> action) {
        for (Declaration declaration : byClass.getOrDefault(className, Map.of()).values()) {
            if (module.contains(declaration.symbol)) {
                action.accept(declaration.memberName());
            }
        }
    }

    private FunctionSymbol.Definition compile(Declaration declaration) {
        MethodReference reference = declaration.method;
        ClassHolder owner = generator.classes.get(reference.getClassName());
        MethodHolder method = owner == null ? null : owner.getMethod(reference.getDescriptor());
        if (method == null || method.hasModifier(ElementModifier.STATIC) != declaration.isStatic) {
            throw new NotUnderstood(nameOf(reference) + " is missing");
        }
        if (declaration.problem == null) {
            declaration.problem = findProblem(method);
        }
        if (declaration.problem != null) {
            throw new NotUnderstood(declaration.problem);
        }
        if (method.getProgram() != null) {
            libraryDifferences.add(reference, method.getProgram());
            prepare(method, method.getProgram());
        }
        WasmFunction function = new WasmFunction(declaration.getType());
        function.setName(names.suggestForMethod(reference));
        function.setJavaMethod(reference);
        Internals.generateBody(this, method, function);
        // The method is only compiled again from a new copy of its class.
        method.setProgram(null);
        AnnotationReader export = method.getAnnotations().get(Export.class.getName());
        declaration.symbol.exportAs(
                export == null
                        ? declaration.getExportName()
                        : export.getValue("name").getString());
        return generator.encoder.encode(function, generator.exports.of(reference.getClassName()));
    }

    /** Runs the steps that come before the generator in a build of TeaVM's. */
    private void prepare(MethodHolder method, Program program) {
        new ClassInitializerInsertionTransformer(generator.classes, ClassInitializerInfo.EMPTY).apply(method, program);
        nullChecks.transformProgram(program, method.getReference());
        Internals.optimize(generator.classes.vm, method, program);
        for (BasicBlock block : program.getBasicBlocks()) {
            block.forEach(generator.virtualCalls::replaceIn);
        }
    }

    /** Returns why a method needs a whole build, or null. That build also explains the problems which are errors. */
    private @Nullable String findProblem(MethodHolder method) {
        MethodReference reference = method.getReference();
        // Asking for the code resolves its references.
        Program program = method.getProgram();
        Internals.reportProblems(generator.classes.analyzer, reference);
        List<Problem> problems = generator.classes.newProblems(reference);
        if (!problems.isEmpty()) {
            return FrontEnd.describe(problems.get(0));
        } else if (method.getAnnotations().get(Async.class.getName()) != null) {
            return nameOf(reference) + " suspends its caller";
        } else if (needsWholeApp(method, program)) {
            return nameOf(reference) + " needs reflection or generated code";
        }
        return null;
    }

    private boolean needsWholeApp(MethodHolder method, @Nullable Program program) {
        String owner = method.getOwnerName();
        if (OpenAnalyzer.isLeftOut(method.getReference())
                || (generator.classes.analyzer.isSynthesizedClass(owner)
                        && !ParsedClasses.isPlatform(owner)
                        && !Lambdas.isLambda(owner))) {
            return true;
        } else if (program == null) {
            boolean isImported = method.getAnnotations().get(Import.class.getName()) != null;
            // TeaVM passes a buffer to an imported function by its address.
            return isImported
                    ? method.getDescriptor().toString().contains("Ljava/nio/")
                    : generator.bodyIntrinsics.getIntrinsic(method.getReference()) == null;
        }
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof InvokeInstruction call && OpenAnalyzer.isLeftOut(call.getMethod())) {
                    return true;
                }
            }
        }
        return false;
    }

    private static String nameOf(MethodReference method) {
        return method.getClassName() + "." + method.getName();
    }
}
