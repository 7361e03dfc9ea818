/**
 * Serves a built site from a Spring Boot application, and connects its forms and clients to Spring's validation and CSRF
 * protection. Start at {@code JyewAutoConfiguration}. Applications only name {@link dev.jyew.spring.RenderedApp}.
 */
@NullMarked
package dev.jyew.spring;

import org.jspecify.annotations.NullMarked;
