package dev.jyew.expander.expand;

import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/**
 * The request that a method of a remote interface stands for.
 *
 * @param path a template such as {@code /articles/{slug}}
 * @param consumes the media type that the method declares for its request, or empty
 * @param produces that of its response
 * @param headers fixed ones, each as {@code name=value}
 * @param queries likewise
 */
record Endpoint(
        Dialect dialect,
        String verb,
        String path,
        List<Input> inputs,
        String consumes,
        String produces,
        List<String> headers,
        List<String> queries) {
    /** Whose annotations an interface has. */
    enum Dialect {
        SPRING,
        JAKARTA,
        NONE
    }

    /** Where a parameter goes. */
    enum Place {
        PATH,
        QUERY,
        HEADER,
        BODY,
        /** A field of a URL-encoded form, or a part of a multipart one. */
        FIELD,
        /** A part that is JSON, unless it is a string or a file. */
        PART,
        /** Each of its components is a query parameter. */
        MODEL,
        /** Nowhere: the server fills it in. */
        SERVER,
        /** A property of the JSON body of a method with no annotations. */
        ARGUMENT
    }

    /** {@code name} is the one in the request, or empty for a body or a map. */
    record Input(Place place, String name, VariableElement parameter, TypeMirror type) {}
}
