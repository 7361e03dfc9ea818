package dev.jyew.expander.lower;

import dev.jyew.expander.syntax.Attribute;
import dev.jyew.expander.syntax.Chars;
import dev.jyew.expander.syntax.CssParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Part of the Java that a template becomes. */
public sealed interface Piece {
    /** Generated Java. The name {@code Markup} in it stands for {@code dev.jyew.internal.Markup}. */
    record Generated(String java) implements Piece {}

    /** Text to be written as a string literal. Unlike in {@link Generated}, no name in it is substituted. */
    record Quoted(String text) implements Piece {}

    /** The user's Java from outside the template, such as a {@code @Default}. No name in it is substituted. */
    record Verbatim(String java) implements Piece {}

    record UserJava(Chars chars) implements Piece {}

    /** Pieces with the message and the source range to report if javac rejects the generated code in them. */
    record Explained(
            int start, int end, String message, @Nullable String hint, List<Piece> pieces) implements Piece {}

    /** A skeleton in the format of the framework's {@code SkeletonReader}, and an expression for each hole. */
    record Template(String skeleton, List<List<Piece>> holes) implements Piece {}

    record Css(List<CssParser.Item> items, boolean embedded) implements Piece {}

    /** The value of an attribute that has been refused. Only an editor's expansion has it. */
    record Refused(List<Piece> value) implements Piece {}

    /** A call such as {@code Codec.of} in a hole. */
    record Derived(String owner, String type, int start, int end) implements Piece {}

    /** A component, whose props can only be put in order once its record is known. */
    record Component(
            String name,
            int start,
            int end,
            List<Prop> props,
            @Nullable List<Piece> children) implements Piece {}

    /** {@code asAttrs} gives the attribute as an {@code Attrs}, for a component that does not declare it. */
    record Prop(Attribute attribute, List<Piece> value, Supplier<List<Piece>> asAttrs) {}

    /** Joins strings, which become generated Java, with pieces and lists of pieces. */
    static List<Piece> of(Object... parts) {
        List<Piece> pieces = new ArrayList<>();
        for (Object part : parts) {
            if (part instanceof List<?> list) {
                list.forEach(each -> pieces.add((Piece) each));
            } else {
                pieces.add(part instanceof Piece piece ? piece : new Generated((String) part));
            }
        }
        return pieces;
    }

    static List<Piece> join(String separator, List<List<Piece>> expressions) {
        List<Piece> pieces = new ArrayList<>();
        for (List<Piece> expression : expressions) {
            pieces.addAll(of(pieces.isEmpty() ? "" : separator, expression));
        }
        return pieces;
    }
}
