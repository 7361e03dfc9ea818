package dev.jyew.bundler.tools;

import com.google.javascript.jscomp.*;
import com.google.javascript.jscomp.Compiler;
import com.google.javascript.jscomp.jarjar.com.google.common.collect.ImmutableSet;
import com.google.javascript.rhino.Node;
import java.util.Optional;

/** Parses a script and prints it compactly, with no name changed. Only {@link Tools} loads this. */
public final class ClosureAdapter implements Tools.Minifier {
    public ClosureAdapter() {}

    @Override
    public Optional<String> minify(String script) {
        CompilerOptions options = new CompilerOptions();
        options.setLanguageIn(CompilerOptions.LanguageMode.UNSTABLE);
        options.setStrictModeInput(false);
        options.setEmitUseStrict(false);
        Compiler compiler = new Compiler(new BlackHoleErrorManager());
        compiler.initOptions(options);
        compiler.setErrorManager(new SortingErrorManager(ImmutableSet.of()));
        Node tree = compiler.parse(SourceFile.fromCode("script.js", script));
        if (compiler.hasErrors()) {
            return Optional.empty();
        }
        return Optional.of(new CodePrinter.Builder(tree)
                .setCompilerOptions(options)
                .setTagAsStrict(tree.isUseStrict())
                .build());
    }
}
