package dev.jyew;

/** Makes a value available to {@link Hooks#useContext} in all of its children, however deep. */
public record Provide(Object value, Html children) implements Component {
    @Override
    public Html view() {
        Provided.use(value);
        return children;
    }
}
