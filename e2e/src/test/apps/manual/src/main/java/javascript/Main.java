package javascript;

import static dev.jyew.Jyew.*;

/** Shows the manual's recipes for JavaScript. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        mount(html("""
            <p>{Markdown.toHtml("*Tea*")}</p>
            <p>{Days.format("2026-03-05", "D MMMM")}</p>
            <FirstBlock markdown="# Tea"/>
            <Review/>
            """));
    }
}
