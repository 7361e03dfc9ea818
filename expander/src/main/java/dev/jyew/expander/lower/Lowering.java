package dev.jyew.expander.lower;

import dev.jyew.expander.report.Problems;
import dev.jyew.expander.syntax.Attribute;
import dev.jyew.expander.syntax.Code;
import dev.jyew.expander.syntax.CssParser;
import dev.jyew.expander.syntax.MarkupNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns markup into {@link Piece}s. */
public final class Lowering {
    private final Problems problems;
    private final AttributeLowering attributes;
    /**
     * Caches lowered code. A component's attribute is lowered twice, as a prop and as an Attrs, and both must share the
     * same templates.
     */
    private final IdentityHashMap<Code, List<Piece>> lowered = new IdentityHashMap<>();

    /** How many directives enclose the current node, which keeps the names of nested loops' variables apart. */
    private int depth;

    public Lowering(Problems problems) {
        this.problems = problems;
        attributes = new AttributeLowering(this, problems);
    }

    /** An expression of type {@code Html}. */
    public List<Piece> html(List<MarkupNode> nodes) {
        if (nodes.size() == 1 && nodes.get(0) instanceof MarkupNode.Element element && needsNoSkeleton(element)) {
            return Piece.of("((dev.jyew.Html) ", standalone(element), ")");
        }
        return template(nodes);
    }

    /** Lowers the nodes to a template with its own skeleton, so that two branches never share DOM nodes or state. */
    private List<Piece> template(List<MarkupNode> nodes) {
        SkeletonBuilder skeleton = new SkeletonBuilder();
        nodes.forEach(node -> add(node, skeleton, nodes.size() == 1));
        return List.of(skeleton.build());
    }

    private static boolean needsNoSkeleton(MarkupNode.Element element) {
        return element.isComponent()
                || element.computedName() != null
                || element.attribute(Attribute.SPREAD).isPresent();
    }

    private void add(MarkupNode node, SkeletonBuilder skeleton, boolean isOnlyRoot) {
        if (node instanceof MarkupNode.Text text) {
            skeleton.text(text.text());
        } else if (!(node instanceof MarkupNode.Element element)) {
            skeleton.hole(HoleKind.CHILD, dynamic(node));
        } else if (needsNoSkeleton(element)) {
            skeleton.hole(HoleKind.CHILD, standalone(element));
        } else if (element.attribute("key").isPresent() && !isOnlyRoot) {
            skeleton.hole(HoleKind.CHILD, template(List.of(element)));
        } else {
            skeleton.open(element.name());
            attributes.addTo(skeleton, element);
            element.children().forEach(child -> add(child, skeleton, false));
            skeleton.close();
        }
    }

    private List<Piece> standalone(MarkupNode.Element element) {
        List<Piece> made = element.isComponent() ? component(element) : elementWithoutSkeleton(element);
        return element.attribute("key")
                .map(key -> Piece.of("Markup.keyed(", attributes.key(key), ", ", made, ")"))
                .orElse(made);
    }

    private List<Piece> component(MarkupNode.Element element) {
        List<Piece.Prop> props = element.attributes().stream()
                .filter(attribute -> !attribute.name().equals("key"))
                .map(attribute -> new Piece.Prop(
                        attribute, attributes.value(attribute), () -> attributes.asAttrs(attribute, element)))
                .toList();
        boolean childless = element.children().stream()
                .allMatch(child ->
                        child instanceof MarkupNode.Text text && text.text().equals(" "));
        return List.of(new Piece.Component(
                element.name(), element.start(), element.end(), props, childless ? null : html(element.children())));
    }

    private List<Piece> elementWithoutSkeleton(MarkupNode.Element element) {
        Code computed = element.computedName();
        Piece name = computed == null
                ? new Piece.Quoted(element.name())
                : explain(computed, "A tag's name must be a String.", null, code(computed));
        List<List<Piece>> groups = element.attributes().stream()
                .filter(attribute -> !attribute.name().equals("key"))
                .map(attribute -> attributes.asAttrs(attribute, element))
                .toList();
        return Piece.of(
                "Markup.element(",
                name,
                ", Markup.attrs(",
                Piece.join(", ", groups),
                "), ",
                element.children().isEmpty() ? "null" : template(element.children()),
                ")");
    }

    /** An expression for a hole or a directive. */
    private List<Piece> dynamic(MarkupNode node) {
        if (node instanceof MarkupNode.Hole hole) {
            return List.of(explain(
                    hole.code(),
                    "A hole must hold one Java expression that has a value.",
                    "Call a function that gives markup, or use `@if`, `@for` and `@var` for statements.",
                    Piece.of("Markup.child(", code(hole.code()), ")")));
        }
        // A switch expression holds statements without a lambda, so they may use any local and throw anything.
        String items = "$items" + depth++;
        List<Piece> statements;
        if (node instanceof MarkupNode.For loop) {
            statements = Piece.of(
                    "var " + items + " = Markup.items(); ",
                    explain(
                            loop.header(),
                            "This is not the header of a Java `for` loop.",
                            "Write it as `@for (var item : items)`.",
                            Piece.of("for (", code(loop.header()), ") ")),
                    items + ".add(",
                    html(loop.body()),
                    "); yield Markup.list(" + items + ");");
        } else if (node instanceof MarkupNode.If conditional) {
            statements = conditional(conditional);
        } else if (node instanceof MarkupNode.Switch choice) {
            statements = choice(choice);
        } else {
            statements = new ArrayList<>();
            for (Code local : ((MarkupNode.Locals) node).declarations()) {
                statements.add(explain(
                        local,
                        "This local needs a value whose type Java can infer.",
                        "Write it as `@var total = price * count;`.",
                        Piece.of("var ", code(local), "; ")));
            }
            statements.addAll(Piece.of("yield ", html(((MarkupNode.Locals) node).body()), ";"));
        }
        depth--;
        return Piece.of("switch (0) { default -> { ", statements, " } }");
    }

    /**
     * Lowers {@code @if} to statements. It avoids {@code ?:}, since javac type-checks those operands twice, which takes
     * exponential time when they are nested.
     */
    private List<Piece> conditional(MarkupNode.If conditional) {
        List<Piece> pieces = new ArrayList<>();
        for (MarkupNode.Branch branch : conditional.branches()) {
            Code header = branch.header();
            if (header == null) {
                return Piece.of(pieces, "yield ", template(branch.body()), ";");
            }
            pieces.addAll(Piece.of(
                    explain(
                            header,
                            "The condition of an `@if` must be a boolean.",
                            "Compare it, as in `x != null` or `!list.isEmpty()`.",
                            Piece.of("if (", code(header), ")")),
                    " yield ",
                    template(branch.body()),
                    "; "));
        }
        return Piece.of(pieces, "yield null;");
    }

    private List<Piece> choice(MarkupNode.Switch choice) {
        List<Piece> cases = new ArrayList<>();
        for (MarkupNode.Branch branch : choice.cases()) {
            Code label = branch.header();
            cases.addAll(label == null ? Piece.of("default") : Piece.of("case ", code(label)));
            cases.addAll(Piece.of(" -> { yield ", template(branch.body()), "; } "));
        }
        // "if (true)" keeps the last statement reachable when the cases cover everything.
        return Piece.of(
                explain(
                        choice.subject(),
                        "Java does not accept this switch.",
                        null,
                        Piece.of("if (true) switch (", code(choice.subject()), ") { ", cases, "}")),
                " yield null;");
    }

    static Piece explain(Code code, String message, @Nullable String hint, List<Piece> pieces) {
        return new Piece.Explained(code.start(), code.end(), message, hint, pieces);
    }

    List<Piece> code(Code code) {
        List<Piece> pieces = lowered.get(code);
        if (pieces == null) {
            pieces = new ArrayList<>();
            for (Code.Part part : code.parts()) {
                if (part instanceof Code.Java java) {
                    pieces.add(new Piece.UserJava(java.chars()));
                } else if (part instanceof Code.Inline inline) {
                    pieces.addAll(html(inline.nodes()));
                } else if (part instanceof Code.Css css) {
                    pieces.add(new Piece.Css(CssParser.parse(css.rules(), problems), css.embedded()));
                } else if (part instanceof Code.Derived call) {
                    pieces.add(new Piece.Derived(call.owner(), call.type(), call.start(), call.end()));
                }
            }
            lowered.put(code, pieces);
        }
        return pieces;
    }
}
