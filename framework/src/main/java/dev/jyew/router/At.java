package dev.jyew.router;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The path of a route. A <code>{name}</code> in it is the record's component of that name; its other components are
 * query parameters. A last <code>{name...}</code> takes the rest of the path, and a last {@code *} makes the route the
 * one for pages that are not found. On a sealed interface, it is what the paths of its routes start with.
 *
 * <pre>{@code
 * sealed interface Route {
 *     @At("/") record Home() implements Route {}
 *     @At("/talks/{id}") record Talk(long id, Optional<String> tab) implements Route {}
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface At {
    String value();
}
