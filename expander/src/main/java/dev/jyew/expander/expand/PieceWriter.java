package dev.jyew.expander.expand;

import dev.jyew.expander.lower.Piece;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.syntax.JavaText;
import java.util.List;

/** Writes the pieces of one call as Java. */
final class PieceWriter {
    /** A method holds 64 KB of code, so the holes of a larger template are evaluated in lambdas, this many in each. */
    private static final int HOLES_PER_METHOD = 800;

    private final ExpansionWriter output;
    private final Holder holder;
    private final TypeScope scope;
    private final Problems problems;
    private final List<Caveat> caveats;
    private final String markup;
    private final boolean isTolerant;

    PieceWriter(
            ExpansionWriter output,
            Holder holder,
            TypeScope scope,
            Problems problems,
            List<Caveat> caveats,
            String markup,
            boolean isTolerant) {
        this.isTolerant = isTolerant;
        this.output = output;
        this.holder = holder;
        this.scope = scope;
        this.problems = problems;
        this.caveats = caveats;
        this.markup = markup;
    }

    void write(List<Piece> pieces) {
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Generated generated) {
                output.write(generated.java().replace("Markup.", markup + "."));
            } else if (piece instanceof Piece.Verbatim verbatim) {
                output.write(verbatim.java());
            } else if (piece instanceof Piece.Quoted quoted) {
                output.write(JavaText.quote(quoted.text()));
            } else if (piece instanceof Piece.UserJava java) {
                output.copy(java.chars());
            } else if (piece instanceof Piece.Explained part) {
                output.catchUp(part.start());
                output.explain(part.start(), part.end(), part.message(), part.hint(), () -> write(part.pieces()));
            } else if (piece instanceof Piece.Template template) {
                template(template);
            } else if (piece instanceof Piece.Css css) {
                output.write(holder.css(css));
            } else if (piece instanceof Piece.Derived call) {
                output.write(new DerivedCall(call.owner(), scope, problems, caveats, markup, call.start(), call.end())
                        .write(scope.resolve(call.type()), call.type()));
            } else if (piece instanceof Piece.Component component) {
                ComponentCall call = new ComponentCall(component, scope, problems, isTolerant);
                List<Piece> made = call.pieces();
                writeKeeping(made, call.unused());
            } else if (piece instanceof Piece.Refused refused) {
                writeKeeping(Piece.of("null"), List.of(refused.value()));
            }
        }
    }

    /** Writes an expression. For an editor it adds the unused ones, so that javac finds their types too. */
    private void writeKeeping(List<Piece> expression, List<List<Piece>> unused) {
        write(
                isTolerant && !unused.isEmpty()
                        ? Piece.of(
                                "((dev.jyew.Html) new java.lang.Object[] {",
                                expression,
                                ", ",
                                Piece.join(", ", unused),
                                "}[0])")
                        : expression);
    }

    private void template(Piece.Template template) {
        List<List<Piece>> holes = template.holes();
        boolean large = holes.size() > HOLES_PER_METHOD;
        output.write(markup + (large ? ".largeTemplate(" : ".template(") + holder.skeleton(template));
        for (int start = 0; start == 0 || start < holes.size(); start += HOLES_PER_METHOD) {
            output.write(large ? ", () -> new java.lang.Object[] {" : ", new java.lang.Object[] {");
            write(Piece.join(", ", holes.subList(start, Math.min(holes.size(), start + HOLES_PER_METHOD))));
            output.write("}");
        }
        output.write(")");
    }
}
