package conduit.ui;

import static dev.jyew.Jyew.*;

import dev.jyew.*;

record Avatar(String image, Attrs attrs) implements Component {
    @Override
    public Html view() {
        return html("""
            <img alt="" referrerpolicy="no-referrer" src={image == null || image.isEmpty() ? "/default-avatar.svg" : image} {...attrs}>
            """);
    }
}
