package dev.jyew.expander.expand;

import javax.lang.model.type.TypeMirror;

/**
 * Thrown when no code can be generated for a {@link DerivedCall}, because its type is unsupported or wrongly declared.
 */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String hint;

    Refusal(String message, String hint) {
        super(message, null, false, false);
        this.hint = hint;
    }

    /** {@code path} leads from the type that the user named to this one. */
    static Refusal noCodec(TypeMirror type, String path, String hint) {
        return noCodec(TypeScope.shortName(type), path, hint);
    }

    static Refusal noCodec(String type, String path, String hint) {
        return new Refusal(
                "There is no codec for `" + type + "`" + (path.equals(type) ? "." : ", which " + path + " holds."),
                hint);
    }
}
