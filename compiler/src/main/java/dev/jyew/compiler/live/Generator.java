package dev.jyew.compiler.live;

import dev.jyew.compiler.internals.Internals;
import java.util.List;
import java.util.Properties;
import org.teavm.backend.wasm.BaseWasmFunctionRepository;
import org.teavm.backend.wasm.WasmFunctionTypes;
import org.teavm.backend.wasm.generate.WasmGCInitializerRegistry;
import org.teavm.backend.wasm.generate.WasmGCNameProvider;
import org.teavm.backend.wasm.generate.classes.WasmGCClassInfoProvider;
import org.teavm.backend.wasm.generate.classes.WasmGCTypeMapper;
import org.teavm.backend.wasm.generate.strings.WasmGCStringProvider;
import org.teavm.backend.wasm.intrinsics.*;
import org.teavm.backend.wasm.model.*;
import org.teavm.backend.wasm.vtable.WasmGCVirtualTable;
import org.teavm.backend.wasm.vtable.WasmGCVirtualTableProvider;
import org.teavm.dependency.DependencyInfo;
import org.teavm.diagnostics.Diagnostics;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.FieldReference;
import org.teavm.model.ListableClassReaderSource;
import org.teavm.model.MethodReference;
import org.teavm.model.analysis.ClassInitializerInfo;
import org.teavm.parsing.resource.ResourceProvider;
import org.teavm.vm.intrinsic.DefaultIntrinsicRegistry;
import org.teavm.vm.intrinsic.IntrinsicProvider;
import org.teavm.vm.intrinsic.IntrinsicRegistry;

/** TeaVM's generator of WebAssembly, put together so that it can stay open. Its parts, and TeaVM's plugins, find each other here. */
final class Generator implements WasmGCCodeGenContext, WasmGCCodeGenRegistry {
    /** Skips making names unique, which a module does not need, and for which TeaVM would keep every name in memory. */
    private static final class PlainNames extends WasmGCNameProvider {
        @Override
        public String topLevel(String name) {
            return name;
        }

        @Override
        public String forMemberField(FieldReference field) {
            return field.getFieldName();
        }
    }

    final FrontEnd classes;
    final Encoder encoder = new Encoder(this::finishPendingWork);
    final Exports exports = new Exports(this);
    final Reflection reflection = new Reflection(this);
    final ClassData classData = new ClassData(this);
    final VirtualCalls virtualCalls = new VirtualCalls(this);
    final Strings literals = new Strings(this, "literal");

    /** The strings in classes' data. They are not interned, since the pool of strings is itself made of objects. */
    final Strings classNames = new Strings(this, "newString");

    final DefaultIntrinsicRegistry<WasmGCInlineIntrinsic> inlineIntrinsics;
    final DefaultIntrinsicRegistry<WasmGCBodyIntrinsic> bodyIntrinsics;
    final Methods methods;
    final ClassLayouts layouts;
    final TypeTests typeTests;
    final Services services;
    private final WasmGCNameProvider names = new PlainNames();

    @SuppressWarnings("NullAway") // The parts only use each other once all of them exist.
    Generator(FrontEnd classes) {
        this.classes = classes;
        bodyIntrinsics = new DefaultIntrinsicRegistry<>(classes);
        inlineIntrinsics = new DefaultIntrinsicRegistry<>(classes) {
            @Override
            public void registerIntrinsic(IntrinsicProvider<WasmGCInlineIntrinsic> provider) {
                Internals.JsoGenerator.in(provider).ifPresent(exports::use);
                super.registerIntrinsic(provider);
            }
        };
        methods = new Methods(this);
        layouts = new ClassLayouts(this);
        layouts.getClassInfo(Object.class.getName());
        typeTests = new TypeTests(this);
        methods.setClassInfoProvider(layouts);
        methods.setStrings(literals);
        methods.setSupertypeFunctions(typeTests);
        methods.setStandardClasses(layouts.standardClasses);
        methods.setTypeMapper(layouts.typeMapper);
        WasmGCIntrinsics.apply(reflection, this, inlineIntrinsics, bodyIntrinsics);
        classes.extensions.contributors.forEach(plugin -> plugin.contribute(this, this));
        services = new Services(this);
    }

    void forget(Changes changes) {
        Internals.forgetIntrinsics(inlineIntrinsics, classes.forgetScripts(changes.reshaped()));
        reflection.forgetClasses();
        exports.forget(changes);
        methods.forget(changes.stale());
        virtualCalls.forget(changes.reshaped());
        classData.forget(changes.stale());
        layouts.forget(changes.reshaped());
    }

    /** TeaVM puts off writing its helper functions and laying out structs. */
    private void finishPendingWork() {
        layouts.process();
        exports.adoptStartParts();
        layouts.process();
        classes.newProblems(null);
        for (WasmFunction function : encoder.entities.takeNew()) {
            if (function.getExportName() != null) {
                exports.addRoot(encoder.symbolOf(function), function.getExportName());
            }
        }
    }

    /** Adds a function that has its parameters, but no code yet. */
    WasmFunction newFunction(String name, WasmFunctionType type) {
        WasmFunction function = new WasmFunction(type);
        function.setName(name);
        type.getParameterTypes().forEach(parameter -> newLocal(function, parameter));
        module().functions.add(function);
        return function;
    }

    static WasmLocal newLocal(WasmFunction function, WasmType type) {
        WasmLocal local = new WasmLocal(type);
        function.add(local);
        return local;
    }

    /** A live module has dispatchers in place of virtual tables, so looking one up throws rather than giving wrong code. */
    @Override
    public WasmGCVirtualTableProvider virtualTables() {
        return new WasmGCVirtualTableProvider(classes, List.of(), method -> true) {
            @Override
            public WasmGCVirtualTable lookup(String name) {
                throw new IllegalStateException("A call of a method of " + name + " has no dispatcher.");
            }
        };
    }

    @Override
    public WasmModule module() {
        return encoder.entities.module;
    }

    @Override
    public WasmFunctionTypes functionTypes() {
        return encoder.functionTypes;
    }

    @Override
    public BaseWasmFunctionRepository functions() {
        return methods;
    }

    @Override
    public WasmGCTypeMapper typeMapper() {
        return layouts.typeMapper;
    }

    @Override
    public WasmGCClassInfoProvider classInfoProvider() {
        return layouts;
    }

    @Override
    public WasmGCNameProvider names() {
        return names;
    }

    @Override
    public WasmGCStringProvider strings() {
        return literals;
    }

    @Override
    public WasmTag exceptionTag() {
        return methods.getGenerationContext().getExceptionTag();
    }

    @Override
    public WasmGCInitializerRegistry initializerRegistry() {
        return exports::addStartPart;
    }

    @Override
    public ClassHierarchy hierarchy() {
        return classes.analyzer.getClassHierarchy();
    }

    @Override
    public ListableClassReaderSource classes() {
        return classes;
    }

    @Override
    public ClassLoader classLoader() {
        return classes.vm.getClassLoader();
    }

    @Override
    public ResourceProvider resources() {
        return classes.vm.getResourceProvider();
    }

    @Override
    public String entryPoint() {
        return LiveEntry.NAME;
    }

    @Override
    public Diagnostics diagnostics() {
        return classes.analyzer.getDiagnostics();
    }

    @Override
    public ClassInitializerInfo classInitInfo() {
        return ClassInitializerInfo.EMPTY;
    }

    @Override
    public DependencyInfo dependency() {
        return classes.analyzer;
    }

    @Override
    public Properties properties() {
        return classes.vm.getProperties();
    }

    @Override
    public IntrinsicRegistry<WasmGCInlineIntrinsic> inlineIntrinsics() {
        return inlineIntrinsics;
    }

    @Override
    public IntrinsicRegistry<WasmGCBodyIntrinsic> bodyIntrinsics() {
        return bodyIntrinsics;
    }

    @Override
    public boolean isAsyncMethod(MethodReference method) {
        return false;
    }
}
