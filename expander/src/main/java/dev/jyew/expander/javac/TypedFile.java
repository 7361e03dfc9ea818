package dev.jyew.expander.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.ParsedFile;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.syntax.Token;
import java.util.List;

/**
 * A file as an editor sees it.
 *
 * @param unit the tree of its expansion, with the symbols and types that javac could find
 */
public record TypedFile(
        ParsedFile parsed, Expansion expansion, List<Token> tokens, CompilationUnitTree unit, JavacTask task) {
    public SourceText source() {
        return expansion.source();
    }
}
