package dev.jyew.spring;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.springframework.core.Ordered;
import org.springframework.http.ResponseCookie;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.util.OnCommittedResponseWrapper;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Puts Spring Security's CSRF token in a cookie, from which {@code Http.client} sends it back. It does so as the response is
 * committed, since a login replaces the token and ends the filter chain.
 */
final class CsrfCookieFilter extends OncePerRequestFilter implements Ordered {
    /** Just before Spring Security's filters. */
    private static final int ORDER = -101;

    @Override
    public int getOrder() {
        return ORDER;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        var wrapper = new OnCommittedResponseWrapper(response) {
            @Override
            protected void onResponseCommitted() {
                disableOnResponseCommitted();
                expose(request, response);
            }

            void finish() {
                if (!isDisableOnResponseCommitted()) {
                    onResponseCommitted();
                }
            }
        };
        chain.doFilter(request, wrapper);
        wrapper.finish();
    }

    private static void expose(HttpServletRequest request, HttpServletResponse response) {
        // A shared cache must not keep a cookie.
        if (!(request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token)
                || response.isCommitted()
                || request.getHeader(Pages.FROM_RENDER) != null
                || Objects.toString(response.getHeader("Cache-Control"), "").contains("public")) {
            return;
        }
        // Reading the token starts a session. Only do that for a browser's page request, not for each API client.
        boolean isBrowser = Objects.toString(request.getHeader("Accept"), "").contains("text/html");
        // For a token that is kept in a cookie, asking makes Spring Security set that cookie itself.
        if ((isBrowser || request.getSession(false) != null)
                && token.getHeaderName().equals("X-CSRF-TOKEN")) {
            ResponseCookie cookie = ResponseCookie.from("CSRF-TOKEN", token.getToken())
                    .path(request.getContextPath().isEmpty() ? "/" : request.getContextPath())
                    .sameSite("Lax")
                    .secure(request.isSecure())
                    .build();
            response.addHeader("Set-Cookie", cookie.toString());
        }
    }
}
