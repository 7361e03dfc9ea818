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
 * Checks that an HTML parser would build the same tree from a template's text, so that server-rendered and
 * browser-rendered pages agree. It adds the implied {@code <tbody>} around rows, as a parser does. Anything that a
 * parser would move or drop is an error.
 */
final class Nesting {
    private final Problems problems;
    /** The open elements, innermost first, back to the nearest component, whose markup is not known here. */
    private Deque<String> ancestors = new ArrayDeque<>();

    private Nesting(Problems problems) {
        this.problems = problems;
    }

    static List<MarkupNode> check(List<MarkupNode> nodes, Problems problems) {
        return new Nesting(problems).all(nodes);
    }

    private List<MarkupNode> all(List<MarkupNode> nodes) {
        return nodes.stream().map(this::one).toList();
    }

    private List<MarkupNode.Branch> branches(List<MarkupNode.Branch> branches) {
        return branches.stream()
                .map(branch -> new MarkupNode.Branch(branch.header(), all(branch.body())))
                .toList();
    }

    private MarkupNode one(MarkupNode node) {
        if (node instanceof MarkupNode.Element element) {
            return element(element);
        } else if (node instanceof MarkupNode.If conditional) {
            return new MarkupNode.If(branches(conditional.branches()));
        } else if (node instanceof MarkupNode.Switch choice) {
            return new MarkupNode.Switch(choice.subject(), branches(choice.cases()));
        } else if (node instanceof MarkupNode.For loop) {
            return new MarkupNode.For(loop.header(), all(loop.body()));
        } else if (node instanceof MarkupNode.Locals locals) {
            return new MarkupNode.Locals(locals.declarations(), all(locals.body()));
        } else if (node instanceof MarkupNode.Text text
                && !text.text().isBlank()
                && HtmlElements.TABLE_PARENTS.contains(parent())) {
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

    private MarkupNode element(MarkupNode.Element element) {
        Deque<String> outer = ancestors;
        List<MarkupNode> children = element.children();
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

    private void check(MarkupNode.Element element) {
        String name = element.name();
        String parent = parent();
        Set<String> allowed = HtmlElements.TABLE_PARTS.get(name);
        List<String> inScope = ancestors.stream()
                .takeWhile(each -> !HtmlElements.SCOPE_BOUNDARIES.contains(each))
                .toList();
        if (HtmlElements.WHOLE_PAGE.contains(name)) {
            problems.add(
                    element.start(),
                    element.end(),
                    "`<" + name + ">` belongs in index.html.",
                    "A template holds only what goes inside the body.");
        } else if (allowed != null && !parent.isEmpty() && !parent.equals("template") && !allowed.contains(parent)) {
            refuse(element, parent, "Put it in a `<" + allowed.iterator().next() + ">`.");
        } else if (allowed == null
                && HtmlElements.TABLE_PARENTS.contains(parent)
                && !Set.of("script", "style", "template").contains(name)) {
            refuse(element, parent, "Put it in a `<td>`, or outside the table.");
        } else if (HtmlElements.ENDS_PARAGRAPH.contains(name) && inScope.contains("p")) {
            refuse(element, "p", "Use a `<div>` in place of the `<p>`, or a `<span>` inside it.");
        } else if ((HtmlElements.NOT_IN_ITSELF.contains(name) && ancestors.contains(name))
                || (HtmlElements.NOT_DIRECTLY_IN_ITSELF.contains(name) && parent.equals(name))) {
            refuse(element, name, "Close the outer `<" + name + ">` first.");
        } else if (HtmlElements.HEADINGS.contains(name) && HtmlElements.HEADINGS.contains(parent)) {
            refuse(element, parent, "Close the outer heading first.");
        }
    }

    private void refuse(MarkupNode.Element element, String outer, String hint) {
        problems.add(
                element.start(),
                element.end(),
                "`<" + element.name() + ">` cannot be inside `<" + outer + ">`: an HTML parser would move it.",
                hint);
    }

    /**
     * Wraps each run of {@code part} elements in an implied {@code group} element, such as rows in a {@code <tbody>}.
     */
    private static List<MarkupNode> implied(String group, String part, List<MarkupNode> children) {
        List<MarkupNode> result = new ArrayList<>();
        int at = 0;
        while (at < children.size()) {
            Optional<MarkupNode.Element> first =
                    firstElement(children.get(at)).filter(each -> each.name().equals(part));
            int end = at + 1;
            while (first.isPresent()
                    && end < children.size()
                    && firstElement(children.get(end))
                            .map(each -> each.name().equals(part))
                            .orElse(part.equals("tr"))) {
                end++;
            }
            List<MarkupNode> run = children.subList(at, end);
            result.add(first.<MarkupNode>map(
                            each -> new MarkupNode.Element(group, null, List.of(), run, each.start(), each.end()))
                    .orElse(run.get(0)));
            at = end;
        }
        return result;
    }

    private static Optional<MarkupNode.Element> firstElement(MarkupNode node) {
        List<MarkupNode> inside = List.of();
        if (node instanceof MarkupNode.Element element) {
            return Optional.of(element).filter(each -> !each.isComponent());
        } else if (node instanceof MarkupNode.If conditional) {
            inside = conditional.branches().get(0).body();
        } else if (node instanceof MarkupNode.Switch choice && !choice.cases().isEmpty()) {
            inside = choice.cases().get(0).body();
        } else if (node instanceof MarkupNode.For loop) {
            inside = loop.body();
        } else if (node instanceof MarkupNode.Locals locals) {
            inside = locals.body();
        } else if (node instanceof MarkupNode.Hole hole) {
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
