package widgets;

import static dev.jyew.Jyew.*;

import dev.jyew.*;

/** Takes any attribute or listener that a {@code <button>} does. */
record Button(boolean primary, Attrs attrs, Html children) implements Component {
    @Override
    public Html view() {
        return html("<button class:primary={primary} {...attrs}>{children}</button>");
    }
}
