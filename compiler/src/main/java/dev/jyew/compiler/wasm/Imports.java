package dev.jyew.compiler.wasm;

import dev.jyew.compiler.jso.JsBodies;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a WebAssembly module needs from its loader. */
public final class Imports {
    private Imports() {}

    /** The functions of the framework's scripts and of the runtime that the module calls. */
    public static Set<String> hostFunctions(byte[] module) {
        return WasmFile.imports(module).stream()
                .filter(each -> each.module().matches("jyew|teavm(Jso|Date|Console|Async)?"))
                .map(each -> each.module().equals("jyew") ? each.name() : runtimeName(each.name()))
                .collect(Collectors.toSet());
    }

    /** The name under which {@code runtime/index.js} exports the function for one of TeaVM's imports. */
    private static String runtimeName(String name) {
        return "teavm" + Character.toUpperCase(name.charAt(0))
                + name.substring(1).replaceFirst("\\d+$", "");
    }

    /** The JavaScript modules that it imports. */
    public static SortedSet<String> modules(byte[] module) {
        return WasmFile.imports(module).stream()
                .filter(each -> each.isGlobal() && !each.module().equals("teavmMemory"))
                .map(WasmFile.Import::module)
                .flatMap(JsBodies::modulesOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
