package dev.jyew;

import org.jspecify.annotations.Nullable;

/** The common elements, for building trees in plain Java: {@code ul(li("milk"), li("tea")).attr("class", "list")}. */
public final class Tags {
    private Tags() {}

    public static Tag a(@Nullable Object... children) {
        return Html.h("a").children(children);
    }

    public static Tag article(@Nullable Object... children) {
        return Html.h("article").children(children);
    }

    public static Tag aside(@Nullable Object... children) {
        return Html.h("aside").children(children);
    }

    public static Tag b(@Nullable Object... children) {
        return Html.h("b").children(children);
    }

    public static Tag blockquote(@Nullable Object... children) {
        return Html.h("blockquote").children(children);
    }

    public static Tag button(@Nullable Object... children) {
        return Html.h("button").children(children);
    }

    public static Tag canvas(@Nullable Object... children) {
        return Html.h("canvas").children(children);
    }

    public static Tag code(@Nullable Object... children) {
        return Html.h("code").children(children);
    }

    public static Tag dd(@Nullable Object... children) {
        return Html.h("dd").children(children);
    }

    public static Tag details(@Nullable Object... children) {
        return Html.h("details").children(children);
    }

    public static Tag dialog(@Nullable Object... children) {
        return Html.h("dialog").children(children);
    }

    public static Tag div(@Nullable Object... children) {
        return Html.h("div").children(children);
    }

    public static Tag dl(@Nullable Object... children) {
        return Html.h("dl").children(children);
    }

    public static Tag dt(@Nullable Object... children) {
        return Html.h("dt").children(children);
    }

    public static Tag em(@Nullable Object... children) {
        return Html.h("em").children(children);
    }

    public static Tag fieldset(@Nullable Object... children) {
        return Html.h("fieldset").children(children);
    }

    public static Tag figure(@Nullable Object... children) {
        return Html.h("figure").children(children);
    }

    public static Tag footer(@Nullable Object... children) {
        return Html.h("footer").children(children);
    }

    public static Tag form(@Nullable Object... children) {
        return Html.h("form").children(children);
    }

    public static Tag h1(@Nullable Object... children) {
        return Html.h("h1").children(children);
    }

    public static Tag h2(@Nullable Object... children) {
        return Html.h("h2").children(children);
    }

    public static Tag h3(@Nullable Object... children) {
        return Html.h("h3").children(children);
    }

    public static Tag h4(@Nullable Object... children) {
        return Html.h("h4").children(children);
    }

    public static Tag h5(@Nullable Object... children) {
        return Html.h("h5").children(children);
    }

    public static Tag h6(@Nullable Object... children) {
        return Html.h("h6").children(children);
    }

    public static Tag header(@Nullable Object... children) {
        return Html.h("header").children(children);
    }

    public static Tag i(@Nullable Object... children) {
        return Html.h("i").children(children);
    }

    public static Tag label(@Nullable Object... children) {
        return Html.h("label").children(children);
    }

    public static Tag legend(@Nullable Object... children) {
        return Html.h("legend").children(children);
    }

    public static Tag li(@Nullable Object... children) {
        return Html.h("li").children(children);
    }

    public static Tag main(@Nullable Object... children) {
        return Html.h("main").children(children);
    }

    public static Tag nav(@Nullable Object... children) {
        return Html.h("nav").children(children);
    }

    public static Tag ol(@Nullable Object... children) {
        return Html.h("ol").children(children);
    }

    public static Tag option(@Nullable Object... children) {
        return Html.h("option").children(children);
    }

    public static Tag p(@Nullable Object... children) {
        return Html.h("p").children(children);
    }

    public static Tag pre(@Nullable Object... children) {
        return Html.h("pre").children(children);
    }

    public static Tag section(@Nullable Object... children) {
        return Html.h("section").children(children);
    }

    public static Tag select(@Nullable Object... children) {
        return Html.h("select").children(children);
    }

    public static Tag small(@Nullable Object... children) {
        return Html.h("small").children(children);
    }

    public static Tag span(@Nullable Object... children) {
        return Html.h("span").children(children);
    }

    public static Tag strong(@Nullable Object... children) {
        return Html.h("strong").children(children);
    }

    public static Tag summary(@Nullable Object... children) {
        return Html.h("summary").children(children);
    }

    public static Tag svg(@Nullable Object... children) {
        return Html.h("svg").children(children);
    }

    public static Tag table(@Nullable Object... children) {
        return Html.h("table").children(children);
    }

    public static Tag tbody(@Nullable Object... children) {
        return Html.h("tbody").children(children);
    }

    public static Tag td(@Nullable Object... children) {
        return Html.h("td").children(children);
    }

    public static Tag textarea(@Nullable Object... children) {
        return Html.h("textarea").children(children);
    }

    public static Tag tfoot(@Nullable Object... children) {
        return Html.h("tfoot").children(children);
    }

    public static Tag th(@Nullable Object... children) {
        return Html.h("th").children(children);
    }

    public static Tag thead(@Nullable Object... children) {
        return Html.h("thead").children(children);
    }

    public static Tag tr(@Nullable Object... children) {
        return Html.h("tr").children(children);
    }

    public static Tag ul(@Nullable Object... children) {
        return Html.h("ul").children(children);
    }

    public static Tag video(@Nullable Object... children) {
        return Html.h("video").children(children);
    }

    public static Tag br() {
        return Html.h("br");
    }

    public static Tag hr() {
        return Html.h("hr");
    }

    public static Tag img() {
        return Html.h("img");
    }

    public static Tag input() {
        return Html.h("input");
    }
}
