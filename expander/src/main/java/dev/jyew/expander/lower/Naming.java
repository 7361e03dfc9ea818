package dev.jyew.expander.lower;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.syntax.JavaText;
import dev.jyew.expander.system.Digest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives ids to a file's templates, {@code css} calls and holes, which stay the same through any edit to skeletons and
 * style rules. A hole is named after its Java code, and a template inside a hole after that hole.
 */
public final class Naming {
    private final IdentityHashMap<Piece, String> ids = new IdentityHashMap<>();
    private final IdentityHashMap<Piece, List<String>> holeNames = new IdentityHashMap<>();
    private final List<Piece> named = new ArrayList<>();

    /** Names what is in the pieces, and returns their shape: everything in them that only a compile can change. */
    public String add(String prefix, List<Piece> pieces) {
        StringBuilder shape = new StringBuilder();
        shape(pieces, shape);
        name(prefix, pieces, new int[1]);
        return shape.toString();
    }

    /** The templates and {@code css} calls, in source order. */
    public List<Piece> named() {
        return named;
    }

    public String id(Piece piece) {
        return requireNonNull(ids.get(piece));
    }

    public List<String> holes(Piece.Template template) {
        return requireNonNull(holeNames.get(template));
    }

    private static List<List<Piece>> inside(Piece piece) {
        List<List<Piece>> inside = new ArrayList<>();
        if (piece instanceof Piece.Explained explained) {
            inside.add(explained.pieces());
        } else if (piece instanceof Piece.Refused refused) {
            inside.add(refused.value());
        } else if (piece instanceof Piece.Component component) {
            component.props().forEach(prop -> inside.add(prop.value()));
            inside.add(Objects.requireNonNullElse(component.children(), List.of()));
        }
        return inside;
    }

    private void shape(List<Piece> pieces, StringBuilder shape) {
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Template template) {
                shape.append(nameHoles(template).stream().sorted().toList());
            } else if (piece instanceof Piece.UserJava java) {
                shape.append(java.chars().text.replaceAll("\n\\s*", "\n"));
            } else if (piece instanceof Piece.Css css) {
                shape.append("css ").append(css.embedded());
            } else if (piece instanceof Piece.Derived call) {
                shape.append(call.owner()).append(' ').append(call.type());
            } else if (piece instanceof Piece.Component component) {
                shape.append('<').append(component.name());
                component
                        .props()
                        .forEach(prop -> shape.append(' ')
                                .append(prop.attribute().name())
                                .append(prop.attribute().quoted()));
            } else if (piece instanceof Piece.Quoted quoted) {
                shape.append(JavaText.quote(quoted.text()));
            } else if (piece instanceof Piece.Generated generated) {
                shape.append(generated.java());
            }
            for (List<Piece> part : inside(piece)) {
                shape(part, shape.append('('));
                shape.append(')');
            }
        }
    }

    private List<String> nameHoles(Piece.Template template) {
        Map<String, Integer> seen = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (List<Piece> hole : template.holes()) {
            StringBuilder shape = new StringBuilder();
            shape(hole, shape);
            String digest = Digest.of(shape.toString()).substring(0, 10);
            names.add(digest + seen.merge(digest, 1, Integer::sum));
        }
        holeNames.put(template, names);
        return names;
    }

    private void name(String prefix, List<Piece> pieces, int[] count) {
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Template || piece instanceof Piece.Css) {
                ids.put(piece, Digest.of(prefix + "/" + count[0]++));
                named.add(piece);
            }
            if (piece instanceof Piece.Template template) {
                List<String> names = requireNonNull(holeNames.get(template));
                for (int i = 0; i < names.size(); i++) {
                    name(id(piece) + "/" + names.get(i), template.holes().get(i), new int[1]);
                }
            }
            inside(piece).forEach(part -> name(prefix, part, count));
        }
    }
}
