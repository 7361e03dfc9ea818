package dev.jyew.compiler.model;

import dev.jyew.compiler.explain.Reach;
import dev.jyew.compiler.wasm.LineTable;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/**
 * What TeaVM has made of an app.
 *
 * @param bytes the WebAssembly module, or the JavaScript
 * @param rules the style rules of the classes that it reaches, by the name of the class that holds them
 * @param hostFunctions what it calls in the framework's scripts
 * @param modules the JavaScript modules that it imports
 * @param script the JavaScript that a WebAssembly module needs beside it, or empty
 */
public record LinkedProgram(
        byte[] bytes,
        SortedMap<String, String> rules,
        LineTable lines,
        Set<String> hostFunctions,
        SortedSet<String> modules,
        String script,
        Reach reach,
        Origin origin) {
    public LinkedProgram withOrigin(Origin other) {
        return new LinkedProgram(bytes, rules, lines, hostFunctions, modules, script, reach, other);
    }
}
