package dev.jyew.lsp;

import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;

/** A small project for the tests. */
final class Shop {
    static final String IMPORTS =
            "package app;\n\nimport static dev.jyew.Hooks.*;\nimport static dev.jyew.Jyew.*;\n\nimport dev.jyew.*;\nimport java.util.List;\n\n";
    static final String TEA = "src/main/java/app/Tea.java";
    static final String CARD = "src/main/java/app/Card.java";
    static final String PAGE = "src/main/java/app/Page.java";
    static final String BADGE = "src/main/java/app/parts/Badge.java";

    private Shop() {}

    static Sandbox in(Path directory) {
        return new Sandbox(directory)
                .write(TEA, """
                        package app;

                        /**
                         * A kind of {@code tea}.
                         *
                         * @param name what the menu calls it
                         */
                        public record Tea(String name, int price, Size size) {
                            public Tea {
                                name = name.strip();
                            }

                            /** Whether {@link #name} is short. */
                            boolean isShort() {
                                return name.length() < 5;
                            }

                            private void hidden() {}
                        }

                        enum Size { SMALL, LARGE }
                        """)
                .write(CARD, IMPORTS + """
                        record Card(Tea tea, String title, boolean wide, @Default("SMALL") Size size, Html children) implements Component {
                            public Html view() {
                                return html(\"""
                                    <h2 {title}>{tea.name()}</h2> {children}
                                    \""");
                            }
                        }
                        """)
                .write(BADGE, """
                        package app.parts;

                        import dev.jyew.*;

                        public record Badge(int count) implements Component {
                            public Html view() {
                                return Jyew.html("<b>{count}</b>");
                            }
                        }
                        """)
                .write(PAGE, page("@for (var tea : teas) { <Card {tea} title={tea.name()}>{tea.price()}</Card> }"));
    }

    /** A component whose template is on line 15. */
    static String page(String markup) {
        return IMPORTS + """
                public record Page(List<Tea> teas, Tea best, Object thing) implements Component {
                    public Html view() {
                        var count = useState(0);
                        String title = "Teas";
                        int[] marks = {1};
                        return html(\"""
                            %s
                            \""");
                    }
                }
                """.formatted(markup);
    }
}
