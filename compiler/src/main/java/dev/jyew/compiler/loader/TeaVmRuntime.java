package dev.jyew.compiler.loader;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of TeaVM's JavaScript that a module imports. The rest, which loads Emscripten modules, runs on Node and decodes
 * stack traces, would be a tenth of a small app; {@code run-wasm.js} does the loading instead.
 */
final class TeaVmRuntime {
    private static final Pattern EXPORTS = Pattern.compile("export\\s*\\{[^}]*?(\\w+) as defaults\\b[^}]*};?\\s*$");
    private static final Pattern FOR_LOADING =
            Pattern.compile("async[ (]|customSections|readVarInt|new Proxy|createFromExternalFile");

    private TeaVmRuntime() {}

    /** An expression for TeaVM's function {@code defaults}, which adds its imports to an object. */
    static String defaults(String minified) {
        Matcher exports = EXPORTS.matcher(minified);
        if (!exports.find()) {
            throw new IllegalStateException("TeaVM's runtime no longer exports `defaults`.");
        }
        StringBuilder kept = new StringBuilder();
        int start = 0;
        int depth = 0;
        // Counting braces is enough for this one script, whose strings have them in pairs.
        for (int i = 0; i < exports.start(); i++) {
            depth += minified.charAt(i) == '{' ? 1 : minified.charAt(i) == '}' ? -1 : 0;
            if (depth == 0 && minified.charAt(i) == '}') {
                String declaration = minified.substring(start, i + 1);
                kept.append(FOR_LOADING.matcher(declaration).find() ? "" : declaration);
                start = i + 1;
            }
        }
        return "(()=>{" + kept + ";return " + exports.group(1) + "})()";
    }
}
