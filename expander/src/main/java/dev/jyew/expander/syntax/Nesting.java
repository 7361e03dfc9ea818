package dev.jyew.expander.syntax;

import dev.jyew.expander.report.Problems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps a template to what an HTML parser would build from the same text, so that it means the same on a server and in
 * the browser. Like a parser, it adds the {@code <tbody>} around rows; what a parser would move or drop is an error.
 */
final class Nesting {
    private final Problems problems;
    /** The open elements, innermost first, back to the nearest component, whose markup is not known here. */
    private Deque<String> ancestors = new ArrayDeque<>();

    private Nesting(Problems problems) {
        this.problems = problems;
    }

    static List<Node> check(List<Node> nodes, Problems problems) {
        return new Nesting(problems).all(nodes);
    }

    private List<Node> all(List<Node> nodes) {
        return nodes.stream().map(this::one).toList();
    }

    private List<Node.Branch> branches(List<Node.Branch> branches) {
        return branches.stream()
                .map(branch -> new Node.Branch(branch.header(), all(branch.body())))
                .toList();
    }

    private Node one(Node node) {
        if (node instanceof Node.Element element) {
            return element(element);
        } else if (node instanceof Node.If conditional) {
            return new Node.If(branches(conditional.branches()));
        } else if (node instanceof Node.Switch choice) {
            return new Node.Switch(choice.subject(), branches(choice.cases()));
        } else if (node instanceof Node.For loop) {
            return new Node.For(loop.header(), all(loop.body()));
        } else if (node instanceof Node.Locals locals) {
            return new Node.Locals(locals.declarations(), all(locals.body()));
        } else if (node instanceof Node.Text text && !text.text().isBlank() && Html.TABLE_PARENTS.contains(parent())) {
            problems.add(
                    text.start(),
                    text.start() + 1,
                    "Text cannot stand directly in `<" + parent() + ">`.",
                    "Put it in a `<td>`, a `<th>` or a `<caption>`.");
        }
        return node;
    }

    private String parent() {
        return Objects.toString(ancestors.peek(), "");
    }

    private Node element(Node.Element element) {
        Deque<String> outer = ancestors;
        List<Node> children = element.children();
        if (element.isComponent() || element.computedName() != null) {
            ancestors = new ArrayDeque<>();
        } else {
            check(element);
        }
        if (element.name().equals("table")) {
            children = implied("tbody", "tr", implied("colgroup", "col", children));
        }
        if (ancestors == outer) {
            ancestors.push(element.name());
            children = all(children);
            ancestors.pop();
        } else {
            children = all(children);
            ancestors = outer;
        }
        return element.withChildren(children);
    }

    private void check(Node.Element element) {
        String name = element.name();
        String parent = parent();
        Set<String> allowed = Html.TABLE_PARTS.get(name);
        List<String> unshielded = ancestors.stream()
                .takeWhile(each -> !Html.SHIELDS.contains(each))
                .toList();
        if (Html.WHOLE_PAGE.contains(name)) {
            problems.add(
                    element.start(),
                    element.end(),
                    "`<" + name + ">` belongs in index.html.",
                    "A template holds only what goes inside the body.");
        } else if (allowed != null && !parent.isEmpty() && !parent.equals("template") && !allowed.contains(parent)) {
            refuse(element, parent, "Put it in a `<" + allowed.iterator().next() + ">`.");
        } else if (allowed == null
                && Html.TABLE_PARENTS.contains(parent)
                && !Set.of("script", "style", "template").contains(name)) {
            refuse(element, parent, "Put it in a `<td>`, or outside the table.");
        } else if (Html.ENDS_PARAGRAPH.contains(name) && unshielded.contains("p")) {
            refuse(element, "p", "Use a `<div>` in place of the `<p>`, or a `<span>` inside it.");
        } else if ((Html.NOT_IN_ITSELF.contains(name) && ancestors.contains(name))
                || (Html.NOT_DIRECTLY_IN_ITSELF.contains(name) && parent.equals(name))) {
            refuse(element, name, "Close the outer `<" + name + ">` first.");
        } else if (Html.HEADINGS.contains(name) && Html.HEADINGS.contains(parent)) {
            refuse(element, parent, "Close the outer heading first.");
        }
    }

    private void refuse(Node.Element element, String outer, String hint) {
        problems.add(
                element.start(),
                element.end(),
                "`<" + element.name() + ">` cannot be inside `<" + outer + ">`: an HTML parser would move it.",
                hint);
    }

    /** Wraps each run that starts with a {@code part}, and goes on until another known element, in a {@code group}. */
    private static List<Node> implied(String group, String part, List<Node> children) {
        List<Node> result = new ArrayList<>();
        int at = 0;
        while (at < children.size()) {
            Optional<Node.Element> first =
                    firstElement(children.get(at)).filter(each -> each.name().equals(part));
            int end = at + 1;
            while (first.isPresent()
                    && end < children.size()
                    && firstElement(children.get(end))
                            .map(each -> each.name().equals(part))
                            .orElse(part.equals("tr"))) {
                end++;
            }
            List<Node> run = children.subList(at, end);
            result.add(first.<Node>map(each -> new Node.Element(group, null, List.of(), run, each.start(), each.end()))
                    .orElse(run.get(0)));
            at = end;
        }
        return result;
    }

    private static Optional<Node.Element> firstElement(Node node) {
        List<Node> inside = List.of();
        if (node instanceof Node.Element element) {
            return Optional.of(element).filter(each -> !each.isComponent());
        } else if (node instanceof Node.If conditional) {
            inside = conditional.branches().get(0).body();
        } else if (node instanceof Node.Switch choice && !choice.cases().isEmpty()) {
            inside = choice.cases().get(0).body();
        } else if (node instanceof Node.For loop) {
            inside = loop.body();
        } else if (node instanceof Node.Locals locals) {
            inside = locals.body();
        } else if (node instanceof Node.Hole hole) {
            inside = hole.code().parts().stream()
                    .flatMap(each -> each instanceof Code.Inline inline ? inline.nodes().stream() : Stream.empty())
                    .toList();
        }
        return inside.stream()
                .map(Nesting::firstElement)
                .flatMap(Optional::stream)
                .findFirst();
    }
}
