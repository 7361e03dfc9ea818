package dev.jyew.compiler.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.compiler.link.FunctionSymbol;
import dev.jyew.compiler.link.Lookup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.teavm.backend.wasm.generate.methods.WasmGCGenerationUtil;
import org.teavm.backend.wasm.generate.reflection.ClassInfoStruct;
import org.teavm.backend.wasm.model.WasmFunction;
import org.teavm.backend.wasm.model.WasmLocal;
import org.teavm.backend.wasm.model.WasmType;
import org.teavm.backend.wasm.model.instruction.WasmInstructionBuilder;
import org.teavm.classlib.ServiceLoaderFilter;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.parsing.resource.Resource;

/** Implements {@link ServiceLoader} as a lookup from a class's number to a function that makes its providers. */
final class Services {
    private final Generator generator;
    private final WasmType providers;
    private final Lookup byClass;

    Services(Generator generator) {
        this.generator = generator;
        providers = generator.typeMapper().mapType(ValueType.parse(Object[].class));
        WasmFunction lookup = new WasmFunction(generator.functionTypes().of(providers, WasmType.INT32));
        byClass = new Lookup(generator.encoder.symbolOf(lookup.getType()));
        generator.encoder.entities.bindingOf(lookup).symbol = byClass;
        // This replaces TeaVM's version of the class's one native method.
        generator.bodyIntrinsics.registerIntrinsic(ServiceLoader.class, (method, function) -> {
            ClassInfoStruct data = generator.layouts.reflectionTypes().classInfo();
            WasmLocal service = Generator.newLocal(function, data.structure().getReference());
            function.getBody()
                    .builder()
                    .getLocal(service)
                    .structGet(data.structure(), data.tagIndex())
                    .call(lookup);
        });
    }

    /** Returns the case for a class, if it has providers. They are only compiled for a module that loads services. */
    Optional<Lookup.Entry> entryFor(String service) {
        Set<String> names = listedFor(service);
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Lookup.Entry(
                        byClass,
                        generator.virtualCalls.symbolOf(service).number,
                        new FunctionSymbol(() -> define(service, names))));
    }

    private FunctionSymbol.Definition define(String service, Set<String> names) {
        if (!listedFor(ServiceLoaderFilter.class.getName()).isEmpty()) {
            throw new NotUnderstood("a library filters services");
        }
        WasmFunction function = generator.newFunction(
                service + "@providers", generator.functionTypes().of(providers));
        WasmGCGenerationUtil.allocateArray(
                generator.layouts,
                ValueType.parse(Object.class),
                function.getBody().builder(),
                (array, code) -> {
                    names.forEach(name -> construct(name, function, code));
                    code.arrayNewFixed(array, names.size());
                });
        return generator.encoder.encode(function, List.of());
    }

    private void construct(String className, WasmFunction function, WasmInstructionBuilder code) {
        WasmLocal instance = generator.layouts.allocate(className, function, code);
        code.getLocal(instance)
                .call(generator.methods.forInstanceMethod(new MethodReference(className, "<init>", ValueType.VOID)));
    }

    private Set<String> listedFor(String service) {
        Set<String> names = new LinkedHashSet<>();
        for (Iterator<Resource> files = generator.resources().getResources("META-INF/services/" + service);
                files.hasNext(); ) {
            try (InputStream in = files.next().open()) {
                new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(name -> !name.isEmpty())
                        .forEach(names::add);
            } catch (IOException error) {
                throw new UncheckedIOException(error);
            }
        }
        return names;
    }
}
